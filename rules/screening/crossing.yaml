# What a bridge carries and crosses, and whether it has piers, where the ledger says so only in part.
pack: screening
applies_to: [ledger]
rules:
  over_railway:
    title: {en: Over a railway, ja: 鉄道との立体交差}
    formula: stated(crosses_railway) or stated(name_suggests == "over_railway")
    source: {ref: tool}
    evidence: policy

  road_recorded:
    title: {en: A road beneath is recorded, ja: 橋下の道路の記録}
    note:
      en: Some owners enter a river's manager, and mark the road's class with a cross. A manager counts only without one.
      ja: 河川の管理者を記入し、道路の区分を×とする管理者がある。管理者の記録は×がない場合に限り道路とみなす。
    formula: >-
      stated(crosses_road) or stated(crosses_emergency_route) or (stated(road_manager_beneath) and
      not stated(not road_recorded_beneath))
    source: {ref: tool}
    evidence: policy

  over_road:
    title: {en: Over a road, ja: 道路との立体交差}
    formula: road_recorded or (stated(name_suggests == "over_road") and not (railway and viaduct))
    source: {ref: tool}
    evidence: policy

  shortest_overpass:
    title: {en: Shortest bridge that is likely to cross a road, ja: 跨道橋とみなしうる最小の橋長}
    symbol: L_o
    value: 10 m
    unit: m
    source: {ref: tool}
    evidence: policy

  road_in_doubt:
    title: {en: A road beneath is in doubt, ja: 橋下の道路の記録の矛盾}
    advisory: >-
      (stated(road_manager_beneath) or stated(road_recorded_beneath)) and not crosses_key_route and not culvert and
      not stated(bridge_length < shortest_overpass) and not stated(name_suggests == "over_water")
    note:
      en: The records disagree on whether a road lies beneath, and the bridge is long enough to cross one.
      ja: 橋下の道路の有無について記録が一致せず、道路をまたぎうる橋長である。
    source: {ref: tool}
    evidence: policy

  class_b_road:
    title: {en: Of class B by its road, ja: 道路種別によるB種の橋}
    formula: stated(trunk_road) and not given(importance) and not railway
    source: {ref: hyogo, at: {en: p. 5-7, ja: 5-7頁}}
    evidence: published

  several_spans_from:
    title: {en: Length from which piers are inferred, ja: 橋脚があると推定する橋長}
    symbol: L_p
    note:
      en: In three municipal ledgers, 103 of 136 bridges of this length or more have several spans.
      ja: 3市村の台帳では、この橋長以上の136橋のうち103橋が多径間である。
    value: 30 m
    unit: m
    source: {ref: tool}
    evidence: policy

  one_span_below:
    title: {en: Length below which one span is inferred, ja: 単径間と推定する橋長}
    symbol: L_s
    note:
      en: In three municipal ledgers, 16 of 1,494 shorter bridges have several spans.
      ja: 3市村の台帳では、この橋長未満の1,494橋のうち16橋が多径間である。
    value: 15 m
    unit: m
    source: {ref: tool}
    evidence: policy

  piers_inferred:
    title: {en: Piers are inferred, ja: 橋長による橋脚の推定}
    advisory: not given(spans) and not not_a_bridge and stated(bridge_length >= several_spans_from)
    note:
      en: The number of spans is not recorded. Piers are inferred from the length.
      ja: 径間数の記録がないため、橋長から橋脚があると推定した。
    source: {ref: tool}
    evidence: policy

  one_span_inferred:
    title: {en: One span is inferred, ja: 橋長による単径間の推定}
    advisory: not given(spans) and not has_piers and not not_a_bridge and stated(bridge_length < one_span_below)
    note:
      en: The number of spans is not recorded. One span is inferred from the length.
      ja: 径間数の記録がないため、橋長から単径間と推定した。
    source: {ref: tool}
    evidence: policy
