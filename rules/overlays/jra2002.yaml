# The 2002 edition throughout: its Type I action and zones, and its own Type I ultimate strain and safety factor.
rules:
  type_i.spectrum:
    table:
      of: type_i.ground
      columns: [rising_coefficient, rising_floor, plateau_start, plateau, plateau_end, falling_coefficient]
      rows:
        I:   [0,    0.7, 0 s,    0.7,  1.4 s, 0.876]
        II:  [1.51, 0.7, 0.18 s, 0.85, 1.6 s, 1.16]
        III: [1.51, 0.7, 0.29 s, 1.0,  2.0 s, 1.59]
    source: {ref: jra, at: {en: "2002, Part V, Level 2 coefficient", ja: "2002年版 V編 レベル2の設計水平震度"}}
    evidence: recalled

  # Softer ground gives more action at every period.
  type_i.second_ground_from: &always {value: 0 s, source: {ref: mechanics}, evidence: reconstructed}
  type_i.third_ground_from: *always

  liquefaction_i.standard_coefficient:
    table: {of: ground.softest_type, values: {I: 0.30, II: 0.35, III: 0.40}}
    source: {ref: jra, at: {en: "2002, Part V, liquefaction", ja: "2002年版 V編 砂質土層の液状化の判定"}}
    evidence: recalled

  type_i.zone_factor:
    table: {of: seismic_zone, values: {A1: 1.0, A2: 1.0, B1: 0.85, B2: 0.85, C: 0.7}}
    source: {ref: jra, at: {en: "2002, Part V, zone factors", ja: "2002年版 V編 地域別補正係数"}}
    evidence: recalled

  type_i.least_coefficient:
    value: 0.3
    note:
      en: The page gives the number, as a floor of khc. That it bounds the elastic coefficient is recalled.
      ja: 同頁は設計水平震度の下限値として数値を示す。弾性応答の震度に適用することは未確認である。
    source: {ref: ishikawa, at: "p. 186"}
    evidence: published

  type_i.ultimate_strain:
    formula: confined.peak_strain
    source: {ref: jra, at: {en: "2002, Part V, confined concrete", ja: "2002年版 V編 コンクリートの応力度－ひずみ曲線"}}
    evidence: recalled

  type_i.safety_factor:
    table: {of: importance, values: {A: 2.4, B: 3.0}}
    source: {ref: jra, at: {en: "2002, Part V, ductility of RC piers", ja: "2002年版 V編 RC橋脚の許容塑性率"}}
    evidence: recalled
