# What any foundation needs, which ones no rule covers, and one that yields before its pier.
pack: footing
applies_to: [foundation]
rules:
  has_a_type:
    title: {en: The type of foundation is known, ja: 基礎形式の入力}
    requires: given(foundation_type) and foundation_type != "piles"
    needs: [foundation_type]
    note:
      en: Give foundation_type. For piles, say whether they are cast_piles, precast_piles, steel_piles or timber_piles.
      ja: foundation_type を入力すること。杭基礎では場所打ち杭、既製コンクリート杭、鋼管杭、木杭の別が必要である。
    source: {ref: tool}
    evidence: policy

  has_a_pier:
    title: {en: Its pier is listed in this direction, ja: 支持する橋脚のこの方向の行}
    requires: given(under_pier) and given(direction) and known(force_height)
    needs: [under_pier, direction]
    note:
      en: Name its pier in under_pier, and give both of them a direction. The pier's rows in that direction need one height.
      ja: under_pier に橋脚名を入力し、基礎と橋脚の両方に照査方向を入力すること。その方向の橋脚の慣性力の作用高さが1つに定まる必要がある。
    source: {ref: tool}
    evidence: policy

  neighbours:
    title: {en: Foundations under the same pier, ja: 同じ橋脚の基礎の数}
    symbol: n_F
    formula: count(under_the_same_pier)
    source: {ref: mechanics}
    evidence: reconstructed

  is_alone:
    title: {en: Its pier has one foundation, ja: 1つの橋脚に1つの基礎}
    requires: not known(neighbours) or neighbours == 1
    note:
      en: Several foundations name this pier. Give the rows of one foundation one element_id.
      ja: 複数の基礎が同じ橋脚を指定している。同じ基礎の行には同じ element_id を入力すること。
    source: {ref: tool}
    evidence: policy

  has_a_log:
    title: {en: A boring log describes its ground, ja: 柱状図の指定}
    requires: given(log_bottom)
    needs: [boring]
    note:
      en: It stands on no boring log. Give the log with --boring, and name it in the column boring.
      ja: 柱状図がない。柱状図のファイルを与え、その名前を「ボーリング名」の列に入力すること。
    source: {ref: tool}
    evidence: policy

  slices_are_known:
    title: {en: Every slice has its N and its factor for liquefaction, ja: すべての区間のN値と低減係数}
    formula: all(bearing_slices, known(subgrade.blows) and known(liquefied.reduction) and known(subgrade.effective_weight))
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  log_is_judged:
    title: {en: The log has its water and its tests, ja: 柱状図の地下水位と貫入試験}
    requires: not given(log_bottom) or slices_are_known
    note:
      en: The log lacks its water level, or a stratum is far from any penetration test. Give water_depth, or a fuller log.
      ja: 柱状図に地下水位がないか、貫入試験から離れた地層がある。water_depth またはより詳しい柱状図を与えること。
    source: {ref: tool}
    evidence: policy

  has_a_size:
    title: {en: The footing's size and depth are given, ja: フーチングの寸法と深度の入力}
    decision:
      - {name: given, when: given(footing_along) and given(footing_across) and given(footing_thickness) and given(footing_depth), then: true}
      - {name: blank, otherwise: false, needs: [footing_along, footing_across, footing_thickness, footing_depth]}
    source: {ref: tool}
    evidence: policy

  is_described:
    title: {en: The footing is described, ja: フーチングの諸元}
    requires: not (is_spread or on_piles) or has_a_size
    note:
      en: The footing's size and depth are needed.
      ja: フーチングの寸法と深度が必要である。
    source: {ref: tool}
    evidence: policy

  has_loads:
    title: {en: Its pier's weights are known, ja: 橋脚の重量}
    requires: not is_usable or (known(pier_load) and known(carried_weight) and known(weight_of_pier))
    note:
      en: Its pier's weights or vertical load are not known, or its rows in this direction differ on them.
      ja: 橋脚の重量または鉛直力が不明であるか、この方向の行で一致しない。
    source: {ref: tool}
    evidence: policy

  has_a_force:
    title: {en: Its pier's force is known, ja: 橋脚から伝わる水平力の確定}
    requires: not pile.is_estimated or known(force)
    note:
      en: Its pier is neither ok nor ng, so the force that it passes on is not settled.
      ja: 橋脚の判定が確定していないため、基礎に伝わる水平力が定まらない。
    source: {ref: tool}
    evidence: policy

  is_to_scale:
    title: {en: The footing's size is plausible, ja: フーチングの寸法の妥当性}
    requires: >-
      stated(values_confirmed) or not stated(footing_thickness > min(footing_along, footing_across) or footing_thickness < max(footing_along, footing_across) / 30)
    doubts: [footing_thickness, footing_along, footing_across]
    needs: [values_confirmed]
    note:
      en: The footing is thicker than it is wide, or very thin. Check the units. If it is right, name its column in values_confirmed.
      ja: フーチングの厚さが幅より大きいか、極端に薄い。単位を確認すること。正しい場合は values_confirmed にその列名を入力すること。
    source: {ref: tool}
    evidence: policy

  is_not_timber:
    title: {en: Timber piles, ja: 木杭}
    scope: not stated(foundation_type == "timber_piles")
    note:
      en: >-
        Timber piles are given no strength. The usual measures are added piles or micropiles under a wider footing, a wall of
        sheet piles around it, or ground improvement. None is sized here.
      ja: 木杭の耐力は算定しない。一般的な対策はフーチング拡幅と増し杭・マイクロパイル、鋼管矢板等による囲い込み、地盤改良であり、本ツールでは算定しない。
    source: {ref: tool}
    evidence: policy

  is_not_a_bent:
    title: {en: A pile bent, ja: パイルベント}
    scope: not stated(foundation_type == "pile_bent")
    note:
      en: >-
        A pile bent is given no strength. The usual measures are to jacket the piles, to join them by a wall, or to add piles.
        None is sized here.
      ja: パイルベントの耐力は算定しない。一般的な対策は杭の巻立て、壁による一体化、増し杭であり、本ツールでは算定しない。
    source: {ref: tool}
    evidence: policy

  is_not_a_caisson:
    title: {en: A caisson, ja: ケーソン基礎}
    scope: not stated(foundation_type == "caisson")
    note:
      en: >-
        A caisson is given no strength. Where it falls short, the usual measures are piles or a wall of sheet piles around it,
        or ground improvement. None is sized here.
      ja: ケーソン基礎の耐力は算定しない。不足する場合の一般的な対策は増し杭、鋼管矢板等による囲い込み、地盤改良であり、本ツールでは算定しない。
    source: {ref: tool}
    evidence: policy

  ground_stays:
    title: {en: Ground that may spread, ja: 流動化のおそれのある地盤}
    scope: not (known(may_spread) and may_spread)
    shows_values: true
    note:
      en: >-
        The ground may liquefy and spread towards the water, and that force is not computed. The usual measures are added
        piles or micropiles under a wider footing, a wall of sheet piles around it, or ground improvement. None is sized here.
      ja: 液状化に伴い地盤が水際線へ流動するおそれがあり、流動力は算定していない。一般的な対策はフーチング拡幅と増し杭・マイクロパイル、鋼管矢板等による囲い込み、地盤改良であり、本ツールでは算定しない。
    source: {ref: tool}
    evidence: policy

  outlasts_the_pier:
    title: {en: Yield of the foundation before its pier, ja: 橋脚に先行する基礎の降伏}
    scope: not known(margin) or force <= capacity
    shows_values: true
    quotes: [footing.margin, footing.capacity, footing.force]
    note:
      en: >-
        The foundation is estimated to yield before its pier. An existing one may be allowed to, so an engineer must judge it.
        The usual measures are added piles or micropiles under a wider footing, a wall of sheet piles around it, or ground
        improvement. None is sized here.
      ja: 基礎が橋脚より先に降伏すると推定される。既設の基礎には降伏を許容できる場合があるため、技術者の判断を要する。一般的な対策はフーチング拡幅と増し杭・マイクロパイル、鋼管矢板等による囲い込み、地盤改良であり、本ツールでは算定しない。
    source: {ref: nilim_700, at: "pp. 5-101, 5-102"}
    evidence: reconstructed
