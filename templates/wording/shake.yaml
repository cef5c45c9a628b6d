# The report and the warnings of a soil-structure analysis.
title: {en: Seismic Response Analysis, ja: 地震応答解析報告書}
summary: {en: Summary, ja: 概要}
only_forces:
  en: This analysis gives forces, not a verdict. To check the sections, pass forces.csv to retrofit assess.
  ja: 本解析は断面力を求めるものであり、安全性の判定は行わない。断面照査は forces.csv を retrofit assess に入力して行う。
not_modelled:
  en: Liquefaction is not modelled. Nor are settlement, failure of the soil, surcharge, vertical shaking and shear failure of the wall.
  ja: 液状化は考慮していない。地盤の沈下・破壊、上載荷重、鉛直地震動、壁のせん断破壊も考慮していない。
box_not_modelled:
  en: >-
    Liquefaction is not modelled. Nor are settlement, failure of the soil, surcharge, vertical shaking, P-Δ and shear failure of any
    member. Vertical shaking would widen the range of the axial forces.
  ja: 液状化は考慮していない。地盤の沈下・破壊、上載荷重、鉛直地震動、P-Δ 効果、部材のせん断破壊も考慮していない。鉛直地震動が作用すると軸力の変動幅は大きくなる。
synthetic: {en: "The motion is synthetic, not a recorded earthquake.", ja: 入力地震動は模擬地震動であり、観測記録ではない。}

warn_screening:
  en: The quick method is for screening. It can give less than the full analysis, most of all near the top of the wall.
  ja: 簡易法はスクリーニング用である。特に側壁上部では、動的解析より小さい断面力を与えることがある。
warn_box_screening:
  en: The quick method is for screening. It sees one instant, and can give less than the full analysis in any member.
  ja: 簡易法はスクリーニング用である。一時刻のみを対象とするため、どの部材でも動的解析より小さい断面力を与えることがある。
warn_partly_linear: {en: "These parts were kept linear: {parts}.", ja: "次の要素は線形とした：{parts}。"}
warn_bars_yield:
  en: "The bars yield at these levels: {levels}. There the moment is held near the capacity, so judge the curvature too."
  ja: "次の部位で鉄筋が降伏する：{levels}。曲げモーメントは耐力付近で頭打ちとなるため、曲率も確認すること。"
warn_energy:
  en: "The energy is out of balance by {error:.1%}. Run again with a smaller analysis.time_step."
  ja: "エネルギー収支の誤差が {error:.1%} である。analysis.time_step を小さくして再計算すること。"
warn_strain:
  en: "The ground strains by {strain:.1%}, beyond {limit:.1%}. The soil model has no strength, so the result is doubtful."
  ja: "地盤のせん断ひずみが {strain:.1%} に達し、{limit:.1%} を超える。地盤モデルは強度の上限を持たないため、結果の信頼性は低い。"
warn_borehole:
  en: A borehole record (E+F) was taken as an outcrop motion (2E), which can understate the shaking. It belongs on a rigid base.
  ja: 地中記録（E+F）を露頭波（2E）として入力したため、応答を過小評価するおそれがある。地中記録には剛基盤を用いること。

method: {en: Method, ja: 解析方法}
method_full: {en: Time history of the soil and the structure together, ja: 地盤・構造物連成の時刻歴応答解析}
method_quick: {en: "One-dimensional site response, then the response displacement method", ja: 一次元地盤応答解析と応答変位法（簡易法）}
motion: {en: Input motion, ja: 入力地震動}
motion_summary: {en: "{file}, peak {peak:.4g} gal (scaled by {scale:.4g})", ja: "{file}、最大加速度 {peak:.4g} gal（倍率 {scale:.4g}）"}
frequencies: {en: First two natural frequencies, ja: 固有振動数（1次、2次）}
surface_peaks: {en: Peaks at the free surface, ja: 地表面の最大加速度、最大変位}
design_forces: {en: "Design forces, per metre of length", ja: 設計断面力（奥行き 1 m あたり）}
design_forces_with_columns:
  en: "Design forces, per metre of length and for one column"
  ja: 設計断面力（奥行き 1 m あたり、中柱は 1 本あたり）
drift: {en: Peak drift of the roof over the slab, ja: 最大層間変形角}
level: {en: Level, ja: 部位}
wall_level: {en: "Wall {level}", ja: "側壁 {level}"}
slab: {en: Slab, ja: 底版}
roof: {en: Roof, ja: 頂版}
column: {en: Column, ja: 中柱}
inner_wall: {en: Inner wall, ja: 中壁}
either_face: {en: Either, ja: 両面}
face: {en: Face in tension, ja: 引張側}
inner: {en: Inner, ja: 内側}
outer: {en: Outer, ja: 外側}
case: {en: Combination, ja: 組合せ}
case_envelope: {en: Envelope, ja: 包絡値}
case_shear: {en: At the peak shear, ja: せん断力最大時}
case_never_in_tension: {en: Never in tension, ja: 引張が生じない}
rows_explained:
  en: >-
    Levels count from the top. Each row covers both walls, at the instants when its face is in tension, and includes the
    loads at rest. An envelope is the peak moment with the peak shear, and the lesser of their two axial forces.
    Compression is positive.
  ja: 側壁の番号は上から付す。各行は左右の側壁について、その面が引張となる時刻を対象とし、常時荷重を含む。包絡値は最大曲げモーメントと最大せん断力の組合せで、軸力はそれぞれの同時刻の値のうち小さい方とした。軸力は圧縮を正とする。

one_column:
  en: "The column's forces are those of one column. Its axial force is that at rest, and ranges from {least:,.0f} to {greatest:,.0f} kN."
  ja: "中柱の断面力は 1 本あたりの値である。軸力は常時の値で、地震時には {least:,.0f}～{greatest:,.0f} kN の範囲で変動する。"

conditions: {en: Conditions, ja: 解析条件}
ground: {en: Ground, ja: 地盤}
layer: {en: Layer, ja: 地層}
layer_thickness: {en: Thickness, ja: 層厚}
base: {en: Base, ja: 基盤}
base_compliant:
  en: "Compliant, Vs = {velocity:g} m/s, γ = {weight:g} kN/m³. The input is the outcrop motion (2E)."
  ja: "粘性境界、Vs = {velocity:g} m/s、γ = {weight:g} kN/m³。露頭波（2E）として入力する。"
base_rigid: {en: Rigid. The input is the motion of the base itself (E+F)., ja: 剛基盤。基盤面の地震動（E+F）として入力する。}
at_rest_coefficient: {en: Coefficient of pressure at rest, ja: 静止土圧係数}
water_table: {en: Water table, ja: 地下水位}
no_water: {en: No water pressure acts., ja: 水圧は作用しないものとした。}
interface: {en: Joints, ja: ジョイント要素}
interface_values:
  en: "Friction coefficient {friction_coefficient:g}; stiffness {normal_stiffness:,.0f} kN/m³ normal, {shear_stiffness:,.0f} kN/m³ in shear"
  ja: "摩擦係数 {friction_coefficient:g}、法線方向剛性 {normal_stiffness:,.0f} kN/m³、せん断剛性 {shear_stiffness:,.0f} kN/m³"
structure: {en: Structure, ja: 構造物}
height: {en: Height, ja: 高さ}
thickness: {en: Thickness, ja: 部材厚}
inner_bars: {en: Inner bars, ja: 内側主鉄筋}
outer_bars: {en: Outer bars, ja: 外側主鉄筋}
cover: {en: To the bars' centre, ja: 芯かぶり}
structure_values:
  en: "{width:g} m wide and {depth:g} m deep, to the centre lines. Concrete: strength {strength:g} N/mm², tensile strength {tensile:g} N/mm², modulus {modulus:g} kN/mm², {weight:g} kN/m³. The bars yield at {steel:g} N/mm²."
  ja: "軸線で幅 {width:g} m、深さ {depth:g} m。コンクリートは圧縮強度 {strength:g} N/mm²、引張強度 {tensile:g} N/mm²、ヤング係数 {modulus:g} kN/mm²、単位体積重量 {weight:g} kN/m³。鉄筋の降伏強度は {steel:g} N/mm²。"
soil_cover: {en: Soil above the roof, ja: 土被り}
column_values:
  en: "{width:g} mm along the tunnel by {depth:g} mm, every {spacing:g} m, with a clear height of {height:g} m. Bars of {diameter:g} mm: {face} on each face and {side} on each side, {cover:g} mm to their centre."
  ja: "縦断方向 {width:g} mm × 横断方向 {depth:g} mm、間隔 {spacing:g} m、内法高さ {height:g} m。主鉄筋は直径 {diameter:g} mm を各面 {face} 本、側方に片側 {side} 本、芯かぶり {cover:g} mm。"
assumed: {en: Assumed values, ja: 仮定した値}
record: {en: Record, ja: 波形}
read_as: {en: Read as, ja: 読込み条件}
read_values:
  en: "{format}, component {component}, every {step:g} s from {start:g} to {end:g} s"
  ja: "形式 {format}、成分 {component}、時間刻み {step:g} s、{start:g}～{end:g} s"
about_rest:
  en: First, self-weight, water pressure and the whole earth pressure at rest act on the frame, whose slab bears on linear ground.
  ja: 初期状態として、自重、水圧および静止土圧の全量をフレームに載荷し、底版を線形の地盤で支持する。
about_roof:
  en: The roof carries the whole weight of the soil and water above it, without arching.
  ja: 頂版には上載土と水の全重量を載荷し、アーチ作用は考慮しない。
about_centre:
  en: The member at the centre is fixed to the roof and the slab, and is rigid outside its clear height. Its forces are those within that height. A column's stiffness and strength are spread over its spacing.
  ja: 中央の部材は頂版・底版に剛結し、内法高さの外側は剛域とする。断面力は内法高さの範囲の値である。中柱の剛性と耐力は柱間隔で除して奥行き 1 m あたりに換算する。
about_frame:
  en: The beams follow a trilinear Takeda relation from section analysis, and are elastic in shear. The joints open and slide.
  ja: はり要素の曲げは断面解析に基づくトリリニア型の武田モデル、せん断は線形とする。ジョイント要素は剥離とすべりを考慮する。
about_soil:
  en: The soil is in plane strain. Its shear τxy follows the modified Ramberg-Osgood curve and Masing's rules. The sides are on horizontal rollers.
  ja: 地盤は平面ひずみ要素とし、せん断応力 τxy に修正 Ramberg-Osgood モデルと Masing 則を用いる。側方境界は水平ローラーとする。
about_steps:
  en: "Newmark's method (β = 1/4) in steps of {step:.4g} s. Rayleigh damping is {soil:g}% in the soil and {structure:g}% in the structure, at {low:.3f} and {high:.3f} Hz."
  ja: "Newmark の β 法（β = 1/4）、時間刻み {step:.4g} s。Rayleigh 減衰は {low:.3f} Hz と {high:.3f} Hz で地盤 {soil:g}%、構造物 {structure:g}% とする。"
about_site:
  en: "The site response is equivalent linear, at {ratio:g} of the peak strain, with {soil:g}% damping added to that of the loops. The ground's displacement, shear and acceleration act as at t = {time:.2f} s, when it racks most over the height of the structure."
  ja: "地盤応答は等価線形化法（有効ひずみ係数 {ratio:g}、履歴減衰に {soil:g}% を加算）による。側壁の上端位置と底版位置の相対変位が最大となる t = {time:.2f} s の地盤変位、周面せん断力、慣性力を作用させる。"
about_springs:
  en: "The soil springs, which take the place of the joints' stiffness, come from static loads on the mesh without the structure. In kN/m³: wall {wall_normal:,.0f} normal and {wall_shear:,.0f} in shear; slab {slab_normal:,.0f} and {slab_shear:,.0f}."
  ja: "地盤ばねは空洞を設けた有限要素モデルへの静的載荷から求め、ジョイント要素の剛性に代えて用いる。側壁は法線 {wall_normal:,.0f}、せん断 {wall_shear:,.0f}、底版は法線 {slab_normal:,.0f}、せん断 {slab_shear:,.0f} kN/m³。"
roof_springs:
  en: "Those of the roof are {roof_normal:,.0f} and {roof_shear:,.0f}."
  ja: "頂版は法線 {roof_normal:,.0f}、せん断 {roof_shear:,.0f} kN/m³。"

mesh_and_modes: {en: Mesh and natural modes, ja: 解析モデルと固有モード}
whole_mesh:
  en: "The whole mesh, {width:g} m by {depth:g} m: {nodes:,} nodes, {soil_elements:,} soil elements and {beams} beams."
  ja: "全体図（幅 {width:g} m、深さ {depth:g} m）。節点 {nodes:,}、地盤要素 {soil_elements:,}、はり要素 {beams}。"
close_up: {en: "Round the structure, where the elements are at most {size:g} m.", ja: "構造物周辺の拡大図（構造物に沿う要素寸法 {size:g} m 以下）。"}
mode:
  en: "Mode {number}: {frequency:.3f} Hz, {mass:.1%} of the horizontal mass. At small strain, on a fixed base."
  ja: "{number}次モード：{frequency:.3f} Hz、水平方向の有効質量率 {mass:.1%}（初期剛性、基盤固定）。"

envelopes: {en: Envelopes of forces, ja: 断面力の最大応答}
wall_envelopes:
  en: "Both walls: greatest (blue), least (orange) and at rest (dashed). A positive moment puts the outer face in tension."
  ja: 左右側壁の最大値（青）、最小値（橙）、常時（破線）。曲げモーメントは外側引張を正とする。
slab_envelopes: {en: "The slab, whose outer face is its underside.", ja: 底版（外側は下面）。}
roof_envelopes: {en: "The roof, whose outer face is its upper one.", ja: 頂版（外側は上面）。}
column_envelopes: {en: "One column, over its clear height.", ja: 中柱（1 本あたり、内法高さの範囲）。}
inner_wall_envelopes: {en: "The inner wall, over its clear height.", ja: 中壁（内法高さの範囲）。}
box_moments:
  en: "Moments for a metre's length, to one scale and drawn on the side in tension: the two extremes, and at rest (dashed)."
  ja: 曲げモーメント図（奥行き 1 m あたり、同一縮尺、引張側に表示）。実線は最大値と最小値、破線は常時。
at_peak_moment: {en: At the peak moment, ja: 曲げモーメント最大時}
place: {en: Place, ja: 位置}
joint_peaks:
  en: "φ/φy is the peak curvature over that at yield. The joints open by up to {opening:.2f} mm and slip by up to {slip:.2f} mm."
  ja: "φ/φy は最大応答曲率と降伏曲率の比。ジョイント要素の最大剥離量は {opening:.2f} mm、最大すべり量は {slip:.2f} mm。"
histories: {en: Time histories, ja: 時刻歴応答}
histories_explained:
  en: The surface is that of the free field. Its acceleration is absolute, and its displacement is relative to the bottom of the layers.
  ja: 地表面の応答は自由地盤の値。加速度は絶対加速度、変位は基盤面に対する相対変位。
nonlinearity: {en: Nonlinear response, ja: 非線形応答}
loops:
  en: "Hysteresis loops of the beam at the foot of the left wall, with its skeleton dashed, and of the soil beside it."
  ja: 左側壁下端のはり要素の履歴曲線（破線は骨格曲線）と、隣接する地盤要素の履歴曲線。
centre_loops:
  en: "The member at the centre: the loops of its foot, with its skeleton dashed, and its shear against the box's drift."
  ja: 中央の部材の下端の履歴曲線（破線は骨格曲線）と、せん断力と層間変形角の関係。
ground_strain: {en: Peak shear strain in the free field., ja: 自由地盤の最大せん断ひずみ分布。}

checks: {en: Convergence and record, ja: 収束状況と計算の記録}
convergence: {en: Equilibrium iterations, ja: 収束計算}
convergence_values:
  en: "{steps:,} steps, {subdivided_steps:,} of them subdivided; {iterations:,} iterations, at most {most_iterations} in a step; largest unbalanced force {largest_residual:.3f} kN"
  ja: "{steps:,} ステップ（うち細分割 {subdivided_steps:,}）、反復 {iterations:,} 回（1 ステップ最大 {most_iterations} 回）、最大不平衡力 {largest_residual:.3f} kN"
energy: {en: Energy (kN·m), ja: エネルギー収支（kN·m）}
energy_values:
  en: "Input {input:,.1f}; kinetic {kinetic:,.1f}, damping and radiation {damping:,.1f}, strain and hysteresis {strain_and_hysteresis:,.1f}; largest error {error:.2%}"
  ja: "入力 {input:,.1f}、運動 {kinetic:,.1f}、減衰・逸散 {damping:,.1f}、ひずみ・履歴 {strain_and_hysteresis:,.1f}、最大誤差 {error:.2%}"
site_iterations: {en: Iterations of the site response, ja: 等価線形化の反復回数}
model_file: {en: Model file, ja: モデルファイル}
motion_file: {en: Motion file, ja: 地震動ファイル}
program: {en: Program, ja: プログラム}
reference:
  en: "The model follows Yamamura, Kiyomiya and Kobayashi, 開削トンネル擁壁部の地震時挙動及びせん断補強方法. An engineer must review the model and the results."
  ja: モデル化は山村・清宮・小林「開削トンネル擁壁部の地震時挙動及びせん断補強方法」を参考とした。モデルと結果は技術者が確認すること。
box_unconfirmed:
  en: That paper treats a U. No experiment or published analysis confirms its extension to a box.
  ja: 同論文は U 型擁壁を対象としており、箱形構造への拡張は実験や公表された解析例では検証していない。

axis_moment: {en: Moment (kN·m), ja: 曲げモーメント (kN·m)}
axis_shear: {en: Shear (kN), ja: せん断力 (kN)}
axis_axial: {en: Axial force (kN), ja: 軸力 (kN)}
axis_depth: {en: Depth (m), ja: 深さ (m)}
axis_x: {en: From the centre (m), ja: 中心からの距離 (m)}
axis_time: {en: Time (s), ja: 時刻 (s)}
axis_strain: {en: Shear strain (%), ja: せん断ひずみ (%)}
axis_stress: {en: Shear stress (kN/m²), ja: せん断応力 (kN/m²)}
axis_curvature: {en: Curvature (0.001/m), ja: 曲率 (0.001/m)}
axis_drift: {en: Drift (%), ja: 層間変形角 (%)}
axis_input: {en: Input acceleration (gal), ja: 入力加速度 (gal)}
axis_surface_acceleration: {en: Surface acceleration (gal), ja: 地表面加速度 (gal)}
axis_surface_displacement: {en: Surface displacement (mm), ja: 地表面変位 (mm)}
axis_foot_moment: {en: Moment at the foot of the left wall (kN·m), ja: 左側壁下端の曲げモーメント (kN·m)}
axis_foot_shear: {en: Shear at the foot of the left wall (kN), ja: 左側壁下端のせん断力 (kN)}
