# The items of the owner's table of prices, in yen. No price is built in. Each range is wide, and is only there to catch a
# slip of units: the totals that the Board of Audit and MLIT print come to some tens of millions of yen for a pier.
inputs:
  record_check: {title: {en: Confirming one bridge's record, ja: 記録の確認（1橋）}, range: [5000, 20000000]}
  survey: {title: {en: Surveying one bridge's sizes and bars, ja: 寸法・配筋の調査（1橋）}, range: [30000, 100000000]}
  design: {title: {en: Assessing and designing one bridge, ja: 照査・補強設計（1橋）}, range: [100000, 300000000]}
  pier_works: {title: {en: "Works on one pier, roughly", ja: 橋脚の補強工事（1基、概算）}, range: [500000, 1500000000]}
  support_works: {title: {en: "Works on one support line, roughly", ja: 落橋防止・支承部の工事（1支承線、概算）}, range: [100000, 500000000]}

  river_factor:
    title: {en: Factor on works on a pier in a river, ja: 河川内の橋脚工事の割増係数}
    range: [1, 10]
    default: &none
      value: 1
      why: {en: "No factor was given, so nothing is added.", ja: 係数の指定がないため、割増しを見込んでいない。}
      source: {ref: tool}
      evidence: policy
  railway_factor: {title: {en: Factor on works over a railway, ja: 跨線橋の工事の割増係数}, range: [1, 10], default: *none}
  overhead_factor:
    title: {en: "Factor on priced quantities, for temporary works and overheads", ja: 数量による工事費の割増係数（仮設・諸経費）}
    range: [1, 10]
    default: *none

  frp_ply: {title: {en: "Fibre sheet, one ply", ja: 連続繊維シート（1層）}, unit: /m2, range: [500 /m2, 2000000 /m2]}
  steel_plate: {title: {en: Steel jacket, ja: 巻立て鋼板}, unit: /tf, range: [20000 /tf, 50000000 /tf]}
  added_concrete: {title: {en: Added reinforced concrete, ja: 増厚・巻立てコンクリート}, unit: /m3, range: [5000 /m3, 10000000 /m3]}
  polymer_mortar: {title: {en: Polymer-cement jacket with its bars, ja: ポリマーセメントモルタル巻立て}, unit: /m3, range: [20000 /m3, 50000000 /m3]}
  post_installed_bar: {title: {en: One post-installed bar, ja: あと施工鉄筋（1本）}, range: [500, 1000000]}
  anchor: {title: {en: One anchor, ja: アンカー（1本）}, range: [500, 1000000]}
  through_tie: {title: {en: One through-tie, ja: 中間貫通鋼材（1本）}, range: [2000, 5000000]}
  pile_head: {title: {en: Reworking one pile head, ja: 杭頭の改修（1箇所）}, range: [50000, 200000000]}
  seat_extension: {title: {en: A wider seat on one line, ja: 縁端拡幅（1支承線）}, range: &device [50000, 200000000]}
  restrainer: {title: {en: Restrainers on one line, ja: 落橋防止構造（1支承線）}, range: *device}
  lateral_restraint: {title: {en: A lateral restraint on one line, ja: 横変位拘束構造（1支承線）}, range: *device}
  shear_key: {title: {en: Shear keys on one line, ja: 水平力分担構造（1支承線）}, range: *device}
  other_works: {title: {en: "Works on any other element, roughly", ja: その他の部位の補強工事（1箇所、概算）}, range: [100000, 1500000000]}
