"""Lets Pythia decay each τ into π ν, and prints the mean of x₋ and of (2x₋ − 1)(2x₊ − 1), with x = E(π)/E(τ) in the pair's frame."""
import json
import sys

import pythia8

pythia = pythia8.Pythia("", False)
for setting in ["Print:quiet = on", "PartonLevel:ISR = off", "PartonLevel:FSR = off", "PDF:lepton = off",
                "Next:numberCount = 0", "15:onMode = off", "15:onIfMatch = 16 211", *sys.argv[2:]]:
    pythia.readString(setting)
pythia.init()
rows = []
for _ in range(int(sys.argv[1])):
    if not pythia.next():
        continue
    event = pythia.event
    particles = (event[i] for i in range(event.size()))
    pions = sorted((p for p in particles if p.idAbs() == 211 and event[p.mother1()].idAbs() == 15), key=lambda p: p.id())
    taus = [event[p.mother1()].p() for p in pions]
    pair = taus[0] + taus[1]
    rows.append([2 * (p.p() * pair) / (tau * pair) - 1 for p, tau in zip(pions, taus)])
print(json.dumps({"events": len(rows), "polarization": 3 * sum(a for a, b in rows) / len(rows),
                  "correlation": 9 * sum(a * b for a, b in rows) / len(rows)}))
