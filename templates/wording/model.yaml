# What is wrong with the model of a soil-structure analysis, and why an analysis stops.
range: {en: "{low:,.10g} to {high:,.10g}", ja: "{low:,.10g}～{high:,.10g}"}
with_unit: {en: "a number from {range} {unit}, with its unit", ja: "{range} {unit} の値（単位付き）"}
without_unit: {en: "a number from {range}", ja: "{range} の数値"}
should_be: {en: "it should be {wanted}", ja: "{wanted}を指定してください"}
none_or: {en: "it should be none or {wanted}", ja: "none または {wanted}を指定してください"}
left_wall: {en: "left wall, level {level},", ja: "左側壁（部位 {level}）"}
slab: {en: slab, ja: 底版}
right_wall: {en: "right wall, level {level},", ja: "右側壁（部位 {level}）"}
roof: {en: roof, ja: 頂版}
column: {en: centre column, ja: 中柱}
inner_wall: {en: inner wall, ja: 中壁}
at_time: {en: "at t = {time} s", ja: "t = {time} 秒"}
no_forces:
  en: "{model}: {cause} No {file} was written."
  ja: "{model}: {cause}{file} は作成していません。"
report_failed:
  en: "the report could not be made: {cause}"
  ja: "報告書を作成できませんでした: {cause}"
at_rest:
  en: at rest
  ja: 常時
ground_action:
  en: "the ground's action {when}"
  ja: "{when}の地盤からの作用"
loads_at_rest:
  en: the self-weight and pressure at rest
  ja: 自重および常時の土水圧
at_share:
  en: "at {share:.0%} of {name}"
  ja: "{name}の {share:.0%} 載荷時"
floats:
  en: "the U would float: the uplift is {uplift:.0f} kN/m and its weight {weight:.0f} kN/m. Check ground.water_table; piles and anchors are not modelled."
  ja: "揚圧力 {uplift:.0f} kN/m が自重 {weight:.0f} kN/m を上回り、躯体が浮き上がります。ground.water_table を確認してください。杭やアンカーはモデル化していません。"
box_floats:
  en: "the box would float: the uplift is {uplift:.0f} kN/m, and its weight with the soil and water above it {weight:.0f} kN/m. Check ground.water_table and structure.soil_cover; piles and anchors are not modelled."
  ja: "揚圧力 {uplift:.0f} kN/m が自重と上載土・水の重量の和 {weight:.0f} kN/m を上回り、躯体が浮き上がります。ground.water_table と structure.soil_cover を確認してください。杭やアンカーはモデル化していません。"
section_fails:
  en: "the {place} passes its ultimate curvature {when}. It fails in flexure, and forces after that would mean nothing. Strengthen it in the model, or remove wall from analysis.nonlinear."
  ja: "{when}に{place}が終局曲率を超えます。曲げ破壊するため、以降の断面力は意味を持ちません。モデル上で補強するか、analysis.nonlinear から wall を外してください。"
no_constant:
  en: "{rule} has no value for concrete of {strength:g} N/mm2."
  ja: "コンクリート強度 {strength:g} N/mm2 に対する {rule} の値がありません。"
section_fault:
  en: "the section {depth:g} mm thick, at rest: {cause}."
  ja: "厚さ {depth:g} mm の断面（常時）: {cause}。"
many_nodes:
  en: "the mesh would have {nodes:,} nodes, and the limit is {limit:,}. Raise analysis.mesh_size."
  ja: "節点数が {nodes:,} となり、上限の {limit:,} を超えます。analysis.mesh_size を大きくしてください。"
little_damping:
  en: the ground has too little damping for the quick method. Use --method full.
  ja: 地盤の減衰が小さすぎるため、簡易法は使えません。--method full を指定してください。
site_unsettled:
  en: "the site response did not settle in {max_iterations} iterations. Raise analysis.max_iterations, or use --method full."
  ja: "地盤応答解析が {max_iterations} 回の反復で収束しませんでした。analysis.max_iterations を増やすか、--method full を指定してください。"
no_equilibrium:
  en: "no equilibrium was found {where}, even with the step halved {halvings} time(s). Check the loads, or try a smaller analysis.time_step or softer joints."
  ja: "刻みを {halvings} 回半分にしても、{where}で収束しませんでした。荷重を確認するか、analysis.time_step またはジョイント要素の剛性を小さくしてください。"
format:
  en: "this release reads formats 1 and 2, not {version!r}."
  ja: "このバージョンで読めるのは形式 1 と 2 です。{version!r} は読めません。"
layer_stiffness:
  en: give a layer either shear_modulus or shear_velocity.
  ja: 各層には shear_modulus と shear_velocity のどちらか一方を指定してください。
light_layer:
  en: the layer is lighter than water. Give its total unit weight, not the submerged one.
  ja: この層の単位体積重量が水より小さくなっています。水中重量ではなく、飽和重量を指定してください。
compliant_base:
  en: a compliant base needs its shear_velocity and unit_weight.
  ja: 弾性基盤（compliant）には shear_velocity と unit_weight が必要です。
rigid_base:
  en: a rigid base has no shear_velocity or unit_weight. Remove them, or make it compliant.
  ja: 剛基盤（rigid）には shear_velocity と unit_weight を指定できません。削除するか、compliant にしてください。
step_height:
  en: this step of the wall has no 'height'. Add it.
  ja: 側壁のこの区間に height がありません。追加してください。
slab_height:
  en: "the {name} has a thickness, but no height. Remove it."
  ja: "{name}に height は指定できません。削除してください。"
needs_format_2:
  en: "{key} belongs to a box, which needs format_version: 2."
  ja: "{key} は箱形構造のキーです。format_version: 2 を指定してください。"
needs_roof:
  en: "{key} needs a roof. Add structure.roof, or remove it."
  ja: "{key} には頂版が必要です。structure.roof を追加するか、このキーを削除してください。"
needs_cover:
  en: a roof needs structure.soil_cover, the depth of soil above its upper face.
  ja: 頂版には、その上面までの土被り structure.soil_cover が必要です。
two_centres:
  en: give either columns or inner_wall. A box has one line of support, at its centre.
  ja: columns と inner_wall はどちらか一方を指定してください。中間の支持は中央の 1 列に限ります。
no_headroom:
  en: "the roof and the slab leave {headroom:.3g} m between them, and at least {least:g} m is needed. Check the depth and their thicknesses."
  ja: "頂版と底版の間の内空高さが {headroom:.3g} m です。{least:g} m 以上が必要です。depth と部材厚を確認してください。"
tall_centre:
  en: "clear_height is more than the {headroom:.4g} m between the faces of the roof and the slab."
  ja: "clear_height が、頂版下面から底版上面までの {headroom:.4g} m を超えています。"
squat_centre:
  en: "a member {height:.4g} m high and {depth:g} m thick across the tunnel is too squat for a beam. Its clear height must be at least twice that thickness."
  ja: "内法高さ {height:.4g} m、横断方向の厚さ {depth:g} m の部材は、はり要素で表せません。内法高さは厚さの 2 倍以上にしてください。"
thick_centre:
  en: the member at the centre takes more than half of the box's width. Check both.
  ja: 中央の部材の厚さが構造物の幅の半分を超えています。両方の寸法を確認してください。
columns_overlap:
  en: "the spacing, from centre to centre, is less than the columns' width of {width:g} m along the tunnel."
  ja: "中柱の中心間隔が、縦断方向の柱幅 {width:g} m より小さくなっています。"
bars_do_not_fit:
  en: "{key} do not fit in a side of {side:g} mm. width is along the tunnel and has bars_per_face; depth is across it and has side_bars."
  ja: "{key} の鉄筋が {side:g} mm の辺に収まりません。width は縦断方向（bars_per_face の辺）、depth は横断方向（side_bars の辺）の寸法です。"
steps_sum:
  en: "the wall's steps add up to {total:g} m, but its depth is {depth:g} m."
  ja: "側壁の各区間の合計 {total:g} m が、深さ {depth:g} m と一致しません。"
shallow_ground:
  en: "the layers end at {depth:g} m. They must reach below the slab."
  ja: "地層が深さ {depth:g} m で終わっています。底版より下まで指定してください。"
narrow_ground:
  en: the ground must be at least 3 times as wide as the structure; 10 times is usual.
  ja: 地盤の幅は構造物の 3 倍以上にしてください。通常は 10 倍程度です。
deep_cover:
  en: bar_cover must be less than half the thickness.
  ja: bar_cover は部材厚の半分未満にしてください。
many_bars:
  en: the bars of one face are more than 10% of the section. Check their area and the thickness.
  ja: 片側の鉄筋量が断面の 10% を超えています。鉄筋の断面積と部材厚を確認してください。
hoops_incomplete:
  en: shear bars need their hoop_spacing here, and hoop_yield under materials.
  ja: せん断補強鉄筋には、ここに hoop_spacing、materials に hoop_yield が必要です。
unknown_key:
  en: "'{key}' is not a key of this file.{hint}"
  ja: "「{key}」はこのファイルのキーではありません。{hint}"
