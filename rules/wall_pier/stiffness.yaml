# A wall pier's stiffness, for its period.
pack: section
applies_to: [wall_pier]
rules:
  cracking_moment:
    title: {en: Cracking moment, ja: ひび割れ曲げモーメント}
    symbol: M_c
    output: {of: analysis, name: cracking_moment}
    source: {ref: jra}
    evidence: secondary

  cracking_curvature:
    title: {en: Cracking curvature, ja: ひび割れ曲率}
    symbol: φ_c
    output: {of: analysis, name: cracking_curvature}
    source: {ref: jra}
    evidence: secondary

  yield_stiffness:
    title: {en: Stiffness, ja: 剛性}
    symbol: K_y
    unit: kN/m
    valid_when: cracking_moment > 0
    formula: 3 * cracking_moment / (cracking_curvature * shear_span^3)
    note:
      en: That of the uncracked section. It gives the shortest period, and so never credits the falling branch in error.
      ja: 全断面有効の値。固有周期を短めに評価し、長周期側の低減を過大に見込まない。
    source: {ref: tool}
    evidence: policy

  section.is_stiffened:
    title: {en: A measure stiffens the pier, ja: 補強による剛性の増加}
    formula: section.added_volume > 0
    source: {ref: mechanics}
    evidence: reconstructed
