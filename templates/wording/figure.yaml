# Words inside the figures of a structure's report.
moment: {en: Moment (MN·m), ja: 曲げモーメント (MN·m)}
shear: {en: Shear (MN), ja: せん断力 (MN)}
height: {en: Height (m), ja: 高さ (m)}
capacity: {en: Capacity, ja: 耐力}
demand: {en: Demand, ja: 作用}
curvature: {en: Curvature (1/km), ja: 曲率 (1/km)}
period: {en: Period (s), ja: 固有周期 (s)}
coefficient: {en: Elastic coefficient, ja: 弾性応答の水平震度}
type_i: {en: Type I, ja: タイプI}
type_ii: {en: Type II, ja: タイプII}
extent: {en: "Measure, {low} to {high}", ja: "補強範囲 {low}～{high}"}
hoops: {en: "Hoops {area} mm² @{pitch}", ja: "帯鉄筋 {area} mm² @{pitch}"}
cutoff: {en: "Bars end at {height}", ja: "段落し位置 {height}"}
effective_cutoff: {en: "Checked at {height}", ja: "照査断面 {height}"}
inertia_force: {en: "Inertia force at {height}", ja: "慣性力の作用位置 {height}"}
spans: {en: "Spans: {count}. Not to scale", ja: "{count} 径間（模式図）"}
spans_unknown: {en: The number of spans is not known, ja: 径間数は不明（模式図）}
unplaced: {en: "Support lines whose place is not known: {names}", ja: "位置が不明な支承線: {names}"}
not_listed: {en: Not listed or not checked, ja: 未入力・照査対象外}
to_scale: {en: "Spans: {count}. To scale, in m", ja: "{count} 径間（単位 m）"}
heights_scaled: {en: "Spans: {count}. To scale, in m, with heights ×{factor}", ja: "{count} 径間（単位 m、高さは {factor} 倍で表示）"}
pier_not_listed: {en: Pier not listed, ja: 橋脚の諸元なし}
not_drawn: {en: "Not drawn, as their place is not known: {names}", ja: "位置が不明のため図示していない部材: {names}"}
seat: {en: "seat {length}", ja: "桁かかり長 {length}"}
seat_needed: {en: "needs {length}", ja: "必要長 {length}"}
frame_pier: {en: "Two legs: a frame pier", ja: "門形の記号: ラーメン橋脚"}
hinge: {en: Plastic hinge, ja: 塑性ヒンジ}
hinge_not_reached: {en: Hinge if shear did not come first, ja: せん断破壊しない場合の塑性ヒンジ}
shear_failure: {en: Shear failure, ja: せん断破壊}
jacket: {en: Jacket or wrap, ja: 巻立て}
drilled_bars: {en: Drilled bars, ja: あと施工鉄筋}
elevation: {en: Elevation, ja: 側面図}
in_its_plane: {en: The frame in its plane, ja: 正面図（面内）}
column_section: {en: "A column. For the direction both, the load is along the bridge", ja: 柱の断面（方向が both の場合、荷重は橋軸方向）}
