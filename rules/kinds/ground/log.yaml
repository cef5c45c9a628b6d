# A boring log as rows. They come from --boring, are no members, and have no verdict.
kinds:
  boring:
    title: {en: Boring log, ja: ボーリング柱状図}
    from_log: true
    summary: [ground.period, ground.stiffest_type, ground.softest_type, liquefaction_i.potential, liquefaction_ii.potential]
    derives:
      seismic_zone: {by: liquefaction.zone, when: "true"}
  soil_layer:
    title: {en: Stratum, ja: 地層}
    from_log: true
    summary: [ground.shear_velocity, ground.is_base]
  soil_slice:
    title: {en: Slice of ground, ja: 土層の区間}
    from_log: true
    summary: [liquefaction_i.factor, liquefaction_ii.factor, liquefaction.reduction]

terms:
  gravel: {en: Gravel, ja: 礫質土}
  sand: {en: Sand, ja: 砂}
  silty_sand: {en: Silty or clayey sand, ja: 細粒分質の砂}
  silt: {en: Silt or sandy clay, ja: シルト・砂質粘土}
  clay: {en: Clay, ja: 粘土}
  peat: {en: Organic soil, ja: 有機質土}
  fill: {en: Fill or topsoil, ja: 盛土・表土}
  rock: {en: Rock, ja: 岩}
  unnamed_soil: {en: Soil not recognised, ja: 土質不明}

links:
  log:
    title: {en: Its boring log, ja: 参照する柱状図}
    from: [pier, wall_pier, frame, foundation, soil_layer, soil_slice]
    to: [boring]
    same: boring

  logs:
    title: {en: The structure's boring logs, ja: 構造物の柱状図}
    to: [boring]

  log_users:
    title: {en: The members on this log, ja: この柱状図を参照する部材}
    from: [boring]
    to: [pier, wall_pier, frame, foundation]
    same: boring

  layers:
    title: {en: The log's strata, ja: 柱状図の地層}
    from: [boring, soil_layer]
    to: [soil_layer]
    same: boring

  slices:
    title: {en: The log's slices, ja: 柱状図の区間}
    from: [boring, soil_slice]
    to: [soil_slice]
    same: boring
    ordered_by: slice_top

  layer_slices:
    title: {en: The stratum's slices, ja: この地層の区間}
    from: [soil_layer]
    to: [soil_slice]
    same: in_layer

inputs:
  log_water_depth: &depth
    title: {en: Depth of the water in the log, ja: 柱状図の孔内水位}
    symbol: h_w0
    unit: m
    from_log: true
  log_distance: {<<: *depth, title: {en: Distance from the structure to the log, ja: 構造物から柱状図までの距離}, symbol: L_log}
  log_is_inferred:
    title: {en: The log is only the nearest one, ja: 最寄りの柱状図による推定}
    type: boolean
    from_log: true

  in_layer: {title: {en: Stratum, ja: 地層}, type: member, of_kinds: [soil_layer], from_log: true}
  layer_top: {<<: *depth, title: {en: Top of the stratum, ja: 地層の上端深度}, symbol: z_t}
  layer_bottom: {<<: *depth, title: {en: Bottom of the stratum, ja: 地層の下端深度}, symbol: z_b}
  soil:
    title: {en: Soil, ja: 土質}
    type: choice
    choices: [gravel, sand, silty_sand, silt, clay, peat, fill, rock, unnamed_soil]
    from_log: true
  before_holocene: {title: {en: Older than alluvium, ja: 洪積層以前の地層}, type: boolean, from_log: true}

  slice_top: {<<: *depth, title: {en: Top of the slice, ja: 区間の上端深度}, symbol: z_t}
  slice_bottom: {<<: *depth, title: {en: Bottom of the slice, ja: 区間の下端深度}, symbol: z_b}
  test_depth: {<<: *depth, title: {en: Depth at which the slice is judged, ja: 計算深度}, symbol: x}
  counts_in_mean: {title: {en: Its test counts in the stratum's mean, ja: 地層の平均N値に算入する区間}, type: boolean, from_log: true}
  borrowed_from: {<<: *depth, title: {en: Distance to the test of another stratum that it takes, ja: 代用する他層の試験までの距離}, symbol: d_N}
  test_blows: {title: {en: Blows, ja: 打撃回数}, symbol: n_b, from_log: true}
  test_penetration: {title: {en: Penetration, ja: 貫入量}, symbol: s_p, unit: mm, from_log: true}
  tested_fines: {title: {en: Tested fines content, ja: 細粒分含有率（試験値）}, symbol: FC, unit: "%", from_log: true}
  tested_plasticity: {title: {en: Tested plasticity index, ja: 塑性指数（試験値）}, symbol: I_p, from_log: true}
  tested_d50: {title: {en: Tested mean grain size, ja: 50%粒径（試験値）}, symbol: D_50, unit: mm, from_log: true}
  tested_d10: {title: {en: Tested 10% grain size, ja: 10%粒径（試験値）}, symbol: D_10, unit: mm, from_log: true}
  tested_unit_weight: {title: {en: Tested unit weight, ja: 単位体積重量（試験値）}, symbol: γ_t, unit: kN/m3, from_log: true}
  tested_strength: {title: {en: Tested unconfined strength, ja: 一軸圧縮強さ（試験値）}, symbol: q_u, unit: kPa, from_log: true}
  tested_velocity: {title: {en: Measured shear-wave velocity, ja: せん断波速度（実測値）}, symbol: V_s, unit: m/s, from_log: true}
