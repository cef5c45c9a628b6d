# A boring log in the report and the app
chapter: {en: Ground, ja: 地盤}
heading: {en: "Boring log {name}", ja: "ボーリング {name}"}
users: {en: "For {names}", ja: "対象：{names}"}
left_out:
  en: "These logs are used too, and are not drawn: {names}."
  ja: "次のボーリングも照査に用いたが、図は省略した：{names}。"
ground_type: {en: Ground type, ja: 地盤種別}
type: {en: "Type {type}, as TG = {period} s. {base}", ja: "{type}（TG = {period} s）。{base}"}
type_or_softer: {en: "Type {type} or softer, as TG is at least {period} s. {base}", ja: "{type}、またはそれより軟らかい（TG は {period} s 以上）。{base}"}
type_unknown:
  en: The type is not known, as a stratum has neither an N value nor a measured velocity.
  ja: N値もせん断波速度の実測値もない地層があるため、地盤種別を判定できない。
base_at: {en: "The base is at {depth} m.", ja: "基盤面の深度は {depth} m。"}
no_base: {en: The log does not reach the base., ja: 柱状図は基盤面に達していない。}
liquefaction: {en: Liquefaction, ja: 液状化}
liquefies: {en: The ground liquefies at Level 2., ja: レベル2地震動で液状化する。}
does_not_liquefy: {en: No slice of the log liquefies., ja: 柱状図の範囲に液状化する土層はない。}
unjudged: {en: "Liquefaction cannot be judged, for want of the water level or of N values.", ja: 地下水位またはN値がないため、液状化を判定できない。}
potential: {en: "PL is {values}.", ja: "液状化指数 PL は{values}。"}
both: {en: "{one} for Type I and {two} for Type II", ja: "タイプI {one}、タイプII {two}"}
water: {en: Groundwater, ja: 地下水位}
no_water: {en: The log gives no level. Type one as water_depth on a pier, or type the log as a table., ja: 柱状図に水位がない。橋脚の「地下水位の深さ」に入力するか、柱状図を表で与えること。}
water_read: {en: "{depth} m below the top of the log, its highest reading.", ja: "孔口から {depth} m（孔内水位のうち最も高いもの）。"}
water_above: {en: "At the surface. The log reads {read}, above its top.", ja: "地表面とする。孔内水位は {read} で、孔口より高い。"}
water_typed: {en: "{depth} m, as typed. The log reads {read}.", ja: "{depth} m（入力値）。孔内水位は {read}。"}
coefficients: {en: Seismic coefficient, ja: 設計水平震度}
in_zone: {en: "khg is {values}, in zone {zone}.", ja: "khg は{values}（地域区分：{zone}）。"}
inferred:
  en: "No row names this log. It is only the nearest, {distance} m away: it can raise the structure's rank, and no member is checked with it."
  ja: "このボーリングは指定されたものではなく、{distance} m 離れた最寄りのものである。優先度を上げる根拠にだけ用い、部材の照査には用いない。"
short:
  en: "The log ends at {end} m. The ground from there to {deepest} m is not known, and may liquefy."
  ja: "柱状図は {end} m までである。それ以深 {deepest} m までの地盤は不明で、液状化する可能性がある。"
in_brief: {en: "Ground at {name}", ja: "地盤（{name}）"}
in_brief_inferred: {en: "Ground at the nearest log, {name}", ja: "地盤（最寄りの {name} による推定）"}
very_soft:
  en: A soil near the surface is too soft to count on, so its constants are taken as zero.
  ja: 地表付近にごく軟弱な土層があり、その土質定数は零とする。
soil: {en: Soil, ja: 土質}
stratum: {en: Stratum, ja: 地層}
layer: {en: "Stratum {number}", ja: "第 {number} 層"}
n_value: {en: N value, ja: N値}
factor: {en: Resistance to liquefaction FL, ja: 液状化に対する抵抗率 FL}
base: {en: Base, ja: 基盤面}
liquefaction_i: {en: Type I, ja: タイプI}
liquefaction_ii: {en: Type II, ja: タイプII}
weakest_liquefaction_i: {en: "{depth} m, Type I", ja: "{depth} m タイプI"}
weakest_liquefaction_ii: {en: "{depth} m, Type II", ja: "{depth} m タイプII"}
marks:
  en: "* Not tested there: FC goes by the soil's name, and N by the nearest test or as rock. – Cannot liquefy, or is part of the base. ? Not known. The working is that of the least FL."
  ja: "* は試験値がないもの（FC は土質名、N は最寄りの試験または岩としての値）。– は判定の対象外または基盤、? は不明。以下の計算は FL が最小の深度のもの。"
marks_of_strata: {en: "– Part of the base. ? Not known.", ja: "– は基盤、? は不明。"}

# In the app
has_none:
  en: "No log describes this structure. Give the name of one as its boring log: {names}"
  ja: "この構造物のボーリングがありません。「ボーリング名」に次のいずれかを入力してください：{names}"
not_its_own: {en: "This member names no log, and is not checked with those below.", ja: この部材にはボーリングの指定がないため、以下の柱状図は照査に用いません。}
logs_read: {en: "Logs: {names}", ja: "ボーリング：{names}"}
tests_read: {en: "Soil tests of {names}", ja: "{names} の土質試験"}
in_row: {en: "Row {row}, {column}: ", ja: "{row} 行目 {column}："}
more: {en: "And {count} more.", ja: "ほか {count} 件。"}
