# The 2002 edition throughout: its Type I action and zones, and its own Type I ultimate strain and safety factor.
rules:
  type_i.rising_coefficient:
    table: {of: ground_type, values: {I: 0, II: 1.51, III: 1.51}}
    source: {ref: jra, at: {en: 2002 edition, ja: 2002年版}}
    evidence: recalled
  type_i.rising_floor:
    value: 0.7
    source: {ref: jra, at: {en: 2002 edition, ja: 2002年版}}
    evidence: recalled
  type_i.plateau_start:
    table: {of: ground_type, values: {I: 0 s, II: 0.18 s, III: 0.29 s}}
    source: {ref: jra, at: {en: 2002 edition, ja: 2002年版}}
    evidence: recalled
  type_i.plateau:
    table: {of: ground_type, values: {I: 0.7, II: 0.85, III: 1.0}}
    source: {ref: jra, at: {en: 2002 edition, ja: 2002年版}}
    evidence: recalled
  type_i.plateau_end:
    table: {of: ground_type, values: {I: 1.4 s, II: 1.6 s, III: 2.0 s}}
    source: {ref: jra, at: {en: 2002 edition, ja: 2002年版}}
    evidence: recalled
  type_i.falling_coefficient:
    table: {of: ground_type, values: {I: 0.876, II: 1.16, III: 1.59}}
    source: {ref: jra, at: {en: 2002 edition, ja: 2002年版}}
    evidence: recalled
  type_i.zone_factor:
    table: {of: seismic_zone, values: {A1: 1.0, A2: 1.0, B1: 0.85, B2: 0.85, C: 0.7}}
    source: {ref: jra, at: {en: 2002 edition, ja: 2002年版}}
    evidence: recalled
  type_i.least_coefficient:
    value: 0.3
    source: {ref: jra, at: {en: 2002 edition, ja: 2002年版}}
    evidence: recalled
  type_i.ultimate_strain:
    formula: confined.peak_strain
    source: {ref: jra, at: {en: 2002 edition, ja: 2002年版}}
    evidence: recalled
  type_i.safety_factor:
    table: {of: importance, values: {A: 2.4, B: 3.0}}
    source: {ref: jra, at: {en: 2002 edition, ja: 2002年版}}
    evidence: recalled
