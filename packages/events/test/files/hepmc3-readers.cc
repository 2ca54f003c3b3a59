// Prints, per event, the total, the weights and each particle's code and momentum, as HepMC3 reads
// them. Given a third argument, it also writes the events of a HepMC3 file there as HepMC2.
#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/LHEF.h>
#include <HepMC3/ReaderAscii.h>
#include <HepMC3/WriterAsciiHepMC2.h>
#include <cstdio>
#include <string>

int main(int argc, char** argv) {
  if (std::string(argv[1]) == "lhe") {
    LHEF::Reader reader(argv[2]);
    double total = 0;
    for (double part : reader.heprup.XSECUP) total += part;
    while (reader.readEvent()) {
      const LHEF::HEPEUP& event = reader.hepeup;
      printf("%.17g %.17g", total, event.XWGTUP);
      for (const auto& named : event.namedweights) printf(" %.17g", named.weights[0]);
      for (int i = 0; i < event.NUP; i++) {
        const std::vector<double>& p = event.PUP[i];
        printf(" %ld %.17g %.17g %.17g %.17g", event.IDUP[i], p[3], p[0], p[1], p[2]);
      }
      printf("\n");
    }
  } else {
    HepMC3::ReaderAscii reader(argv[2]);
    auto writer = argc > 3 ? std::make_shared<HepMC3::WriterAsciiHepMC2>(argv[3]) : nullptr;
    HepMC3::GenEvent event;
    while (reader.read_event(event) && !reader.failed()) {
      printf("%.17g", event.cross_section() ? event.cross_section()->xsec() : 0);
      for (double weight : event.weights()) printf(" %.17g", weight);
      for (const auto& particle : event.particles()) {
        const HepMC3::FourVector& p = particle->momentum();
        printf(" %d %.17g %.17g %.17g %.17g", particle->pid(), p.e(), p.px(), p.py(), p.pz());
      }
      printf("\n");
      if (writer) writer->write_event(event);
    }
    if (writer) writer->close();
  }
}
