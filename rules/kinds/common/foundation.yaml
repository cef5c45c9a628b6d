# What a member stands on.
inputs:
  foundation_capacity:
    title: {en: Lateral strength of the foundation, ja: 基礎の水平耐力}
    symbol: P_F
    unit: kN
    range: [10 kN, 10000000 kN]
    note:
      en: At the height of the inertia force, and with any liquefaction allowed for.
      ja: 慣性力作用位置での値。液状化が生じる場合はその影響を考慮した値とする。

  moment_as_built:
    title: {en: Flexural capacity before the retrofit, ja: 補強前の終局曲げモーメント}
    symbol: M_base0
    unit: kN*m
    range: [0, 100000000 kN*m]
    note:
      en: Sizing fills it in, to give the rise. It decides no verdict.
      ja: 増加率を示すために補強量の算定時に記入される。判定には用いない。
