# The highway's editions say nothing of a railway structure, and no railway standard was seen. So each year here is the
# owner's to set, and age alone makes none `low` until the owner gives one.
pack: screening
applies_to: [ledger]
rules:
  railway:
    title: {en: A railway structure, ja: 鉄道構造物}
    formula: known(is_railway) and is_railway
    source: {ref: tool}
    evidence: policy

  viaduct:
    title: {en: A viaduct, ja: 高架橋}
    formula: stated(is_viaduct) or (railway and stated(is_rigid_frame))
    source: {ref: tool}
    evidence: policy

  railway_shear_year:
    title: {en: Year from which railway columns have more hoops, ja: 鉄道高架橋の柱の帯鉄筋が強化された年}
    symbol: Y_r
    note:
      en: The viaducts that collapsed in Kobe had columns designed before this year, which failed in shear.
      ja: 兵庫県南部地震で倒壊した高架橋は、この年より前に設計された柱がせん断破壊したものである。
    value: 1983
    source: {ref: ishibashi, at: {en: abstract, ja: 要旨}}
    evidence: secondary

  railway_low_from:
    title: {en: Year of design from which a railway structure may be low, ja: 鉄道構造物を優先度低としうる設計年}
    symbol: Y_rl
    value: unknown
    source: {ref: tool}
    evidence: policy

  old_railway:
    title: {en: A railway structure from before its columns had more hoops, ja: 帯鉄筋の強化より前の鉄道構造物}
    formula: railway and (given(earliest_year_open) or stated(year_built - design_lag < railway_shear_year))
    source: {ref: ishibashi, at: {en: abstract, ja: 要旨}}
    evidence: secondary

  railway_open:
    title: {en: A railway structure that no record clears, ja: 対策済みの記録がない鉄道構造物}
    formula: >-
      railway and not (has_piers and piers_retrofitted) and
      not (known(railway_low_from) and not old_railway and stated(year_built - design_lag >= railway_low_from))
    source: {ref: tool}
    evidence: policy

  viaduct_of_one_span:
    title: {en: A viaduct is recorded as one span, ja: 高架橋が単径間とされている}
    note:
      en: Lists also count a viaduct's frames, each of several spans.
      ja: 複数径間からなるラーメンの連数を記す台帳がある。
    formula: viaduct and not has_piers and stated(spans == 1) and may_predate_1996 and not given(member_table)
    source: {ref: tool}
    evidence: policy

tests:
  - name: A railway viaduct of 1984 was designed before 1983
    given: {kind: ledger, is_railway: true, is_viaduct: true, year_built: 1984, spans: 1, bridge_length: 12 m}
    expect: {screening.has_piers: true, screening: assess}

  - name: One of 2005 is not cleared by the highway's edition of 1996
    given: {kind: ledger, is_railway: true, is_viaduct: true, year_built: 2005, spans: 3, bridge_length: 30 m}
    expect: {screening: survey}
