# A pier's foundation as its drawing shows it: a footing, and perhaps a grid of vertical piles.
kinds:
  foundation:
    title: {en: Foundation, ja: 橋脚基礎}
    aliases: [基礎, 基礎工, フーチング, footing]
    lateral_strength: footing.capacity
    summary: [footing.stiffness, footing.margin, pile.first_limit]
    split:
      by: direction
      at: both
      members: {along: [], across: []}
    example:
      under_pier: P1
      direction: both
      foundation_type: cast_piles
      footing_along: 8400
      footing_across: 8400
      footing_thickness: 2000
      footing_depth: 3
      soil_cover: 1
      pile_diameter: 1200
      pile_length: 20
      piles_along: 3
      piles_across: 3
      pile_spacing_along: 3000
      pile_spacing_across: 3000
      concrete_strength: 24
      bar_diameter: D25
      bar_count: 24
      bar_cover: 150
      bar_yield: SD295
      hoop_area: 2-D16
      hoop_spacing: 300
      hoop_yield: SD295
    not_checked:
      - en: The footing as a member, the joints and splices of the piles, and abutments are not checked. Nor is the response after yield.
        ja: フーチング部材、杭頭結合部と杭の継手、橋台は照査していない。降伏後の応答も照査していない。
      - en: The strength of piles is an estimate that no printed calculation confirms. Their section is taken to be the same over their length.
        ja: 杭基礎の耐力は推定値であり、公表された計算例では確認していない。杭の断面は全長で一定とした。

terms:
  driven: {en: Driven, ja: 打込み杭, aliases: [打込み, 打込, 打撃, 打撃工法, 打込み杭工法]}
  vibrated: {en: Vibrated, ja: バイブロハンマ, aliases: [バイブロ, バイブロハンマ工法, 振動]}
  inner_excavation: {en: Excavated inside, ja: 中掘り杭, aliases: [中掘り, 中掘, 中堀り, 中掘り杭工法]}
  prebored: {en: Prebored, ja: プレボーリング杭, aliases: [プレボーリング, プレボーリング杭工法]}
  cast_in_place: {en: Cast in place, ja: 場所打ち, aliases: [場所打ち杭工法, オールケーシング, ベノト, リバース, アースドリル]}
  piles_yield: {en: The piles yield, ja: 杭体の降伏}
  piles_plunge: {en: The front row reaches its push limit, ja: 押込み支持力の上限}
  piles_shear: {en: The piles fail in shear, ja: 杭体のせん断破壊}

links:
  its_pier:
    title: {en: The pier on it, ja: 支持する橋脚}
    from: [foundation]
    to: [pier, wall_pier]
    by: under_pier

  under_the_same_pier:
    title: {en: The foundations under the same pier, ja: 同じ橋脚の基礎}
    from: [foundation]
    to: [foundation]
    same: under_pier

  its_foundation:
    title: {en: Its foundation, ja: この橋脚の基礎}
    from: [pier, wall_pier]
    to: [foundation]
    naming: under_pier

inputs:
  under_pier:
    title: {en: Pier that stands on it, ja: 支持する橋脚名}
    type: member
    of_kinds: [pier, wall_pier]
    aliases: [対象橋脚, 基礎の橋脚]
    note:
      en: Its member_id or element_id.
      ja: 橋脚の member_id または element_id。

  footing_along:
    title: {en: Length of the footing along the bridge, ja: フーチング幅（橋軸方向）}
    symbol: B_L
    unit: mm
    range: [1000 mm, 60000 mm]

  footing_across:
    title: {en: Length of the footing across the bridge, ja: フーチング幅（橋軸直角方向）}
    symbol: B_T
    unit: mm
    range: [1000 mm, 60000 mm]

  footing_thickness:
    title: {en: Thickness of the footing, ja: フーチング厚}
    symbol: t_F
    unit: mm
    range: [400 mm, 10000 mm]
    aliases: [フーチング厚さ, 底版厚]

  footing_depth:
    title: {en: Depth of the footing's underside in the log, ja: フーチング下面の深度}
    symbol: z_F
    unit: m
    range: [-30 m, 60 m]
    aliases: [フーチング下面深度, 床付け深さ]
    note:
      en: Below the top of the boring log, which need not be the ground at the pier. Above it, it is negative.
      ja: 柱状図の孔口からの深さ（橋脚位置の地表からではない）。孔口より上は負とする。

  soil_cover:
    title: {en: Soil above the footing, ja: フーチング上の土被り}
    symbol: h_s
    unit: m
    range: [-30 m, 30 m]
    aliases: [基礎の土被り]
    note:
      en: It is negative where scour has taken the ground below the footing's top.
      ja: 洗掘により地表がフーチング上面より低い場合は負とする。
    default:
      value: 0 m
      why:
        en: The ground is taken to be level with the top of the footing. Give soil_cover, above all where the bed is scoured.
        ja: 地表面はフーチング上面とした。特に洗掘がある場合は soil_cover を入力すること。
      source: {ref: tool}
      evidence: policy
