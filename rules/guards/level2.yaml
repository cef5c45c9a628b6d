# What the Level 2 check needs before it can show a member to be ok.
pack: level2
applies_to: [pier, wall_pier]
rules:
  weight_fits:
    title: {en: The pier's weight fits its size, ja: 橋脚の重量と寸法の整合}
    guard: pier_weight >= 0.3 * material.unit_weight * section.built_volume
    blame: pier_weight
    note:
      en: This is far less than concrete of the pier's size weighs. Is it in tf?
      ja: 橋脚の寸法から求まる重量を大きく下回る。単位が tf ではないか確認すること。
    source: {ref: tool}
    evidence: policy

  base_is_checked:
    title: {en: The base was checked, ja: 橋脚基部の照査の省略}
    applies_to: [pier, wall_pier, frame]
    requires: checks_the_base
    note:
      en: Only the cut-off was checked, which cannot clear the pier.
      ja: 段落し部のみの照査であり、橋脚を OK とは判定できない。
    measure_assumes:
      en: The measure is for the cut-off alone. The base may still fail.
      ja: 補強は段落し部のみを対象とする。基部は照査を満足しない場合がある。
    source: {ref: tool}
    evidence: policy
