# What a ledger or a member's row tells of the foundations, and of the ground beside water.
terms:
  spread: {en: Spread footing, ja: 直接基礎}
  piles: {en: Piles, ja: 杭基礎}
  timber_piles: {en: Timber piles, ja: 木杭}
  precast_piles: {en: Precast concrete piles, ja: 既製コンクリート杭}
  cast_piles: {en: Cast-in-place piles, ja: 場所打ち杭}
  steel_piles: {en: Steel piles, ja: 鋼管杭}
  caisson: {en: Caisson, ja: ケーソン基礎}
  pile_bent: {en: Pile bent, ja: パイルベント}
  damage_up_to_4: {en: Damage grade IV or less, ja: 損傷度IV以下}
  case_by_case: {en: To be judged individually, ja: 個別判定}
  damage_5: {en: Damage grade V, ja: 損傷度V}

inputs:
  foundation_type:
    title: {en: Type of foundation, ja: 基礎形式}
    note:
      en: It may differ from pier to pier. The least favourable one counts for the structure.
      ja: 橋脚ごとに異なってよい。構造物としては最も不利な形式を用いる。
    type: choice
    choices: [spread, piles, timber_piles, precast_piles, cast_piles, steel_piles, caisson]
    optional_choices: [pile_bent]
    varies: true
    worst_first: [timber_piles, pile_bent, precast_piles, piles, steel_piles, cast_piles, caisson, spread]
    carried: true

  near_waterfront:
    title: {en: Within 100 m of a quay or a high bank, ja: 水際線から100 m以内}
    note:
      en: Ground that liquefies there may spread towards the water.
      ja: 液状化する地盤では、水際線に向かう流動化のおそれがある。
    type: boolean
    shared: true
    aliases: [水際線付近]

  foundation_retrofit:
    title: {en: Recorded retrofit of the foundations, ja: 基礎の補強の記録}
    type: choice
    choices: [done, not_needed, pending, absent]
    carried: true

  foundation_screening:
    title: {en: Recorded screening of the foundations, ja: 基礎の簡易判定の記録}
    type: choice
    choices: [damage_up_to_4, case_by_case, damage_5]
    carried: true
