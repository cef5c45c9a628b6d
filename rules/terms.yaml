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

  none: {en: No retrofit, ja: 補強不要}
  post_installed_bars: {en: Post-installed shear bars, ja: あと施工せん断補強鉄筋}
  wall_thickening: {en: Wall thickening, ja: 壁の増厚}
  flexural_strengthening: {en: Flexural strengthening, ja: 曲げ補強}
  add_hoops: {en: More hoops, ja: 帯鉄筋の追加}
  extend_embedment: {en: Longer embedment, ja: 埋込長の延長}
  survey: {en: Survey, ja: 追加調査}
  engineer_review: {en: Review by an engineer, ja: 技術者による個別検討}

# The recommendation for each verdict. For ng, it holds only where the kind's own rule gives none.
recommendations:
  ok: none
  ng: engineer_review
  invalid: engineer_review
  needs_data: survey
  out_of_range: engineer_review
