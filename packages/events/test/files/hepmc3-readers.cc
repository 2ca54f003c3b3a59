// Prints, per event, the weight and each particle's code and momentum, as HepMC3 reads them.
#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/LHEF.h>
#include <HepMC3/ReaderAscii.h>
#include <cstdio>
#include <string>

int main(int, char** argv) {
  if (std::string(argv[1]) == "lhe") {
    LHEF::Reader reader(argv[2]);
    while (reader.readEvent()) {
      const LHEF::HEPEUP& event = reader.hepeup;
      printf("%.17g %.17g", reader.heprup.XSECUP[0], event.XWGTUP);
      for (int i = 0; i < event.NUP; i++) {
        const std::vector<double>& p = event.PUP[i];
        printf(" %ld %.17g %.17g %.17g %.17g", event.IDUP[i], p[3], p[0], p[1], p[2]);
      }
      printf("\n");
    }
  } else {
    HepMC3::ReaderAscii reader(argv[2]);
    HepMC3::GenEvent event;
    while (reader.read_event(event) && !reader.failed()) {
      printf("%.17g %.17g", event.cross_section()->xsec(), event.weight());
      for (const auto& particle : event.particles()) {
        const HepMC3::FourVector& p = particle->momentum();
        printf(" %d %.17g %.17g %.17g %.17g", particle->pid(), p.e(), p.px(), p.py(), p.pz());
      }
      printf("\n");
    }
  }
}
