"""Showers a Les Houches file with Pythia 8, and prints what it made of it as one line of JSON."""
import json
import sys

import pythia8

pythia = pythia8.Pythia("", False)
for setting in ["Beams:frameType = 4", "Beams:LHEF = " + sys.argv[1], "Print:quiet = on", *sys.argv[2:]]:
    pythia.readString(setting)
if not pythia.init():
    sys.exit("Pythia did not start.")

kept, lost, first = 0, 0, None
while True:
    if pythia.next():
        kept += 1
        process = [pythia.process[i] for i in range(3, pythia.process.size())]
        first = first or {
            "particles": [[p.id(), pythia.process[p.mother1()].id(), p.pol(), p.tau()] for p in process],
            "scale": pythia.process.scale(),
            "alphaS": pythia.infoPython().alphaS(),
            "weights": pythia.infoPython().getWeightsDetailedSize(),
        }
    elif pythia.infoPython().atEndOfFile():
        break
    else:
        lost += 1
print(json.dumps({"kept": kept, "lost": lost, "pb": 1e9 * pythia.infoPython().sigmaGen(), "first": first}))
