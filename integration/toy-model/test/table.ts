/** u ū → d d̄ at √s and the angle θ between u and d. */
function invariants(sqrtS: number, theta: number, m_u = 0, m_d = 0) {
  const E2 = sqrtS ** 2 / 4;
  const along = Math.sqrt((E2 - m_u ** 2) * (E2 - m_d ** 2)) * Math.cos(theta);
  const [s_13, s_14] = [E2 - along, E2 + along];
  return {
    s_12: 2 * E2 - m_u ** 2,
    s_34: 2 * E2 - m_d ** 2,
    s_13,
    s_24: s_13,
    s_14,
    s_23: s_14,
    m_u,
    m_d,
  };
}

/** Inputs and ⟨|M|²⟩, computed outside this project. */
export const rows: [Record<string, number>, number][] = [
  // The input of MARTY's tutorial, whose t and u have the wrong sign.
  [{ s_12: 5000, s_34: 5000, s_13: -1250, s_24: -1250, s_14: -3750, s_23: -3750 }, 0.20103689726],
  [invariants(100, Math.PI / 3), 0.0571201706421],
  [invariants(50, Math.PI / 2), 0.00665674989864],
  [invariants(500, (2 * Math.PI) / 3), 0.00790518349608],
  [{ ...invariants(100, Math.PI / 3), M_Z: 80.379 / Math.sqrt(1 - 0.231) }, 0.291815736172],
  [invariants(100, Math.PI / 3, 10, 20), 0.0554942982778],
];
