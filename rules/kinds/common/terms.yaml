# The wording of every code that a rule or an input can take.
terms:
  ok: {en: OK, ja: OK}
  ng: {en: NG, ja: NG}
  invalid: {en: Invalid, ja: 入力・計算エラー}
  needs_data: {en: Needs data, ja: データ不足}
  out_of_range: {en: Out of range, ja: 適用範囲外}

  flexure: {en: Flexure, ja: 曲げ破壊型}
  flexure_shear: {en: Shear after yield, ja: 曲げ降伏後せん断破壊型}
  shear: {en: Shear, ja: せん断破壊型}
  splitting: {en: Splitting, ja: 割裂破壊型}

  deep: {en: Deep, ja: 短スパン}
  transition: {en: Transition, ja: 遷移域}
  slender: {en: Slender, ja: 長スパン}

  rectangle: {en: Rectangle, ja: 矩形, aliases: [rectangular, 長方形, 正方形]}
  circle: {en: Circle, ja: 円形, aliases: [circular, 円]}
  oval: {en: Oval, ja: 小判形, aliases: [小判, 小判型, 長円, 長円形]}
  tapered: {en: Tapered, ja: 変断面, aliases: [テーパー, テーパ]}
  frame: {en: Frame, ja: ラーメン式, aliases: [ラーメン, 門型]}
  along: {en: Along the bridge, ja: 橋軸方向, aliases: [橋軸, longitudinal, LG]}
  across: {en: Across the bridge, ja: 橋軸直角方向, aliases: [橋軸直角, 直角, 直角方向, transverse, TR]}
  both: {en: Both directions, ja: 両方向, aliases: [両方, 2方向, 二方向]}
  inner: {en: Inner, ja: 内側, aliases: [内面]}
  outer: {en: Outer, ja: 外側, aliases: [外面, 背面]}

  I: {en: I, ja: I種, aliases: ["1", 1種, I種地盤, 1種地盤, 第1種, type I]}
  II: {en: II, ja: II種, aliases: ["2", 2種, II種地盤, 2種地盤, 第2種, type II]}
  III: {en: III, ja: III種, aliases: ["3", 3種, III種地盤, 3種地盤, 第3種, type III]}
  A1: {en: A1, ja: A1, aliases: [A1地域]}
  A2: {en: A2, ja: A2, aliases: [A2地域]}
  B1: {en: B1, ja: B1, aliases: [B1地域]}
  B2: {en: B2, ja: B2, aliases: [B2地域]}
  C: {en: C, ja: C, aliases: [C地域]}
  A: {en: A, ja: A種, aliases: [A種の橋]}
  B: {en: B, ja: B種, aliases: [B種の橋]}

  none: {en: No retrofit, ja: 補強不要}
  post_installed_bars: {en: Post-installed shear bars, ja: あと施工せん断補強鉄筋}
  frp_wrap: {en: Carbon fibre wrap, ja: 連続繊維シート巻立て}
  steel_jacket: {en: Steel jacket, ja: 鋼板巻立て}
  rc_jacket: {en: RC jacket, ja: RC巻立て}
  cutoff_sheet: {en: Carbon sheet over the cut-off, ja: 段落し部の炭素繊維シート補強}
  anchored_steel_jacket: {en: Steel jacket with anchor bars, ja: 曲げ耐力制御式鋼板巻立て}
  polymer_jacket: {en: Polymer-cement jacket, ja: ポリマーセメントモルタル巻立て}
  wall_thickening: {en: Wall thickening, ja: 壁の増厚}
  flexural_strengthening: {en: Flexural strengthening, ja: 曲げ補強}
  add_hoops: {en: More hoops, ja: 帯鉄筋の追加}
  extend_embedment: {en: Longer embedment, ja: 埋込長の延長}
  survey: {en: Survey, ja: 要調査}
  engineer_review: {en: Review by an engineer, ja: 技術者による個別検討}

  all_anchored: {en: all anchored, ja: 全数定着}
  half_anchored: {en: every other one anchored, ja: 1本おきに定着}
  partly_anchored: {en: partly anchored, ja: 一部定着}
  not_anchored: {en: not anchored, ja: 定着なし}
  unusual_size: {en: an unusual size, ja: 標準外の寸法}

# The recommendation for each verdict. For ng, it holds only where the kind's own rule gives none.
recommendations:
  ok: none
  ng: engineer_review
  invalid: engineer_review
  needs_data: survey
  out_of_range: engineer_review
