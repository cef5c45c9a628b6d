# What a ledger tells of the seats and the restraints.
terms:
  absent: {en: None fitted, ja: 設置なし}

inputs:
  seat_retrofit:
    title: {en: Recorded extension of the seats, ja: 縁端拡幅の記録}
    type: choice
    choices: &records [done, not_needed, pending, absent]

  restrainer_retrofit:
    title: {en: Recorded restrainers, ja: 落橋防止構造の記録}
    type: choice
    choices: *records

  lateral_retrofit:
    title: {en: Recorded lateral restraints, ja: 横変位拘束構造の記録}
    type: choice
    choices: *records

  bearing_retrofit:
    title: {en: Recorded retrofit of the bearings, ja: 支承の補強の記録}
    type: choice
    choices: *records

  other_retrofit:
    title: {en: Other recorded seismic work, ja: その他の耐震対策の記録}
    type: choice
    choices: *records

  is_skewed:
    title: {en: Is skewed or curved, ja: 斜橋・曲線橋}
    type: boolean

  bridge_skew:
    title: {en: Skew angle of the bridge, ja: 橋の斜角}
    symbol: θ_b
    note:
      en: 90° is square. So is 0, which some ledgers write for it.
      ja: 90°が直橋である。直橋を 0 と記す台帳があるため、0 も直橋とする。
    unit: deg
    range: [0 deg, 180 deg]

  bridge_width:
    title: {en: Width of the bridge, ja: 橋の全幅員}
    symbol: B_b
    unit: m
    range: [0.2 m, 500 m]

  liquefiable:
    title: {en: The ground may liquefy, ja: 液状化のおそれ}
    type: boolean
