title: {en: Seismic retrofit programme for bridges, ja: 橋梁耐震補強計画}
period: {en: "{first} to {last}", ja: "計画期間 {first}～{last}"}
made:
  en: "Made on {date} by retrofit {version}, from the run {run}."
  ja: "作成日 {date}、retrofit {version}、実行結果の識別番号 {run}"

answer:
  en: "The {years}-year plan completes {done:,} of the {works:,} bridge(s) expected to need works."
  ja: "補強工事を見込む {works:,} 橋のうち、{years} 年間で {done:,} 橋の工事を完了する。"
answer_no_works: {en: No bridge is yet known to need works., ja: 現時点で補強工事を見込む橋はない。}
between: {en: "{low} to {high}", ja: "{low}～{high}"}
answer_cost:
  en: "The budget is {budget} a year, and the plan spends {spent} in all."
  ja: "年間予算は {budget}、計画期間の事業費は {spent} である。"
answer_rough:
  en: "The works of {count:,} bridge(s) are rough estimates, and an assessment may yet show them to be needless. They include {done:,} of those completed, and {cost} of what is spent."
  ja: "{count:,} 橋の工事費は概算であり、照査の結果、工事が不要となる場合もある。完了する橋のうち {done:,} 橋、事業費のうち {cost} がこれに当たる。"
answer_unfunded:
  en: "{count:,} bridge(s) have steps that the plan does not fund, which cost {cost}."
  ja: "計画期間内に実施できない工程が {count:,} 橋に残り、その費用は {cost} である。"
answer_needed:
  en: "In trials with a rising budget, the last of these was funded at {budget} a year."
  ja: "これらの橋の実施に必要な年間予算は、段階的に増額した試算で最大 {budget} である。"
answer_others:
  en: "Another {count:,} bridge(s) need only a record check, a survey or a study for now. Any works that follow are in no total."
  ja: "別に {count:,} 橋は記録の確認・調査・検討のみを見込む。その結果必要となる工事費は含まない。"

by_year: {en: Cost and progress by year, ja: 年度別の事業費と進捗}
compared: {en: With a lower or a higher budget, ja: 予算規模による比較}
by_bridge: {en: By bridge and year, ja: 橋梁別の年次計画}
by_route: {en: By route, ja: 路線別の事業費と完了年度}
by_office: {en: By office, ja: 管理者・事務所別の事業費}
map: {en: Map by year of completion, ja: 完了年度別の位置図}
unfunded: {en: What is not funded, ja: 計画期間内に実施できない事業}
changes: {en: Changes since the last plan, ja: 前回の計画からの変更}
basis: {en: Assumptions and prices, ja: 前提条件と単価}

unit: {en: (Amounts in million yen), ja: （金額の単位：百万円）}
about: {en: "about {amount}", ja: "約{amount}"}
in_yen: {en: "{header} (yen)", ja: "{header}（円）"}
mark: {en: "*", ja: ※}
mark_means: {en: "* Is or includes a rough estimate.", ja: ※は概算を含む額。}
includes_rough: {en: The costs include rough estimates., ja: 事業費は概算を含む。}
is_rough: {en: Rough, ja: 概算}
is_so: {en: "Yes", ja: 該当}
rounding:
  en: Amounts are rounded, so their sum may differ from the total. Progress is of the bridges that are expected to need works.
  ja: 金額は四捨五入しているため、合計が一致しない場合がある。進捗率は、工事を見込む橋に対する完了橋数の割合である。
total: {en: Total, ja: 合計}
more: {en: "{count:,} more", ja: "その他 {count:,} 件"}
cut:
  en: "{shown:,} of {all:,} are listed. The sheet '{sheet}' of programme.xlsx has them all."
  ja: "全 {all:,} 件のうち {shown:,} 件を掲載した。全件は別添ブックのシート「{sheet}」による。"
case_lower: {en: Lower budget, ja: 予算を減らす場合}
case_plan: {en: This plan, ja: 本計画}
case_higher: {en: Higher budget, ja: 予算を増やす場合}
curve_count: {en: "Bridges completed, of {works:,}", ja: "完了橋数の累計（工事を見込む橋は {works:,} 橋）"}
fewer_for_more:
  en: A higher budget can complete fewer bridges, where it pays for a large and urgent one in place of several small ones.
  ja: 予算が増えると、複数の小規模な橋に代えて優先度の高い大規模な橋を実施できるため、完了橋数が減る場合がある。

short_record_check: {en: Check, ja: 確認}
short_survey: {en: Survey, ja: 調査}
short_design: {en: Design, ja: 設計}
short_works: {en: Works, ja: 工事}
goes_on: {en: (ends after the plan), ja: （完了は期間外）}
grid_checked: {en: "{count:,} bridge(s) with only a check or a survey", ja: "確認・調査のみの {count:,} 橋"}
grid_others: {en: "{count:,} more bridge(s)", ja: "その他 {count:,} 橋"}
grid_total: {en: "Total, {count:,} bridge(s)", ja: "合計 {count:,} 橋"}
grid_note:
  en: "A check confirms the ledger's record, and a design includes the assessment. In programme.xlsx, the sheet '{grid}' has every bridge and year, and '{steps}' the reason for each."
  ja: "「確認」は台帳の記録の確認であり、「設計」は照査を含む。全橋の年度別の内訳は別添ブックのシート「{grid}」、各年度とした理由はシート「{steps}」による。"
grid_yen: {en: Amounts are in yen., ja: 金額の単位は円。}

emergency: {en: Emergency, ja: 緊急}
emergency_routes:
  en: "The plan completes {done:,} of the {count:,} emergency route(s) with something to do."
  ja: "対象の橋がある緊急輸送道路（「緊急」と表示）{count:,} 路線のうち、{done:,} 路線が期間内に完了する。"
no_emergency_routes:
  en: No named route of these bridges is recorded as an emergency route.
  ja: 対象の橋の路線に、緊急輸送道路として記録されたものはない。
complete_means:
  en: The year of completion is that in which the last step of the last bridge ends.
  ja: 完了年度は、対象の橋のすべての工程が終わる年度である。
provisional:
  en: Includes bridges that get only a check, a survey or a study. If these turn out to need works, it is complete later.
  ja: 確認・調査・検討のみの橋を含む。その結果工事が必要となれば、完了はこれより遅れる。
no_route: {en: (No route recorded), ja: （路線名の記録なし）}
no_office: {en: (No office recorded), ja: （記録なし）}
map_later: {en: Not funded, ja: 期間外}
map_no_works: {en: No works, ja: 工事なし}
map_note:
  en: "{count:,} bridge(s) are shown, by the year in which their works end."
  ja: "{count:,} 橋を、工事の完了年度により色分けして示す。"
unplaced:
  en: "{count:,} bridge(s) are not shown, as they have no position or one far from the others."
  ja: "位置の記録がないか、他の橋から大きく離れた {count:,} 橋は図示していない。"
needed_means:
  en: The budget needed is the least of the yearly budgets that were tried and that fund the bridge within the plan.
  ja: 必要な年間予算は、段階的に増額して試算したうち、その橋を期間内に実施できる最小の額である。
not_for_money: {en: More money would not help, ja: 増額では実施できない}
no_changes: {en: No step has changed its year., ja: 年度が変わった工程はない。}
blank_year: {en: A blank year is none within the plan., ja: 年度の空欄は、計画期間内に該当する年度がないことを示す。}
fixed_how:
  en: "To fix a step's year or cost, press “Fix” in the app. On the command line, add a row and give this workbook to `retrofit plan --fixed`. The steps are Record check, Survey, Design and Works."
  ja: 年度や費用を指定するには、アプリでは「指定」を押します。コマンドでは、行を追加し、このブックを retrofit plan の --fixed に指定します。工程は、記録の確認・調査・設計・工事のいずれかです。
fixed_done: {en: A year before the plan says that the step is done., ja: 計画期間より前の年度を記入すると、その工程は完了済となります。}

sheet_summary: {en: Summary, ja: 概要}
sheet_grid: {en: Schedule, ja: 年次計画}
sheet_steps: {en: Steps, ja: 事業一覧}
sheet_bridges: {en: Bridges, ja: 橋梁別}
sheet_years: {en: Years, ja: 年度別}
sheet_routes: {en: Routes, ja: 路線別}
sheet_offices: {en: Offices, ja: 事務所別}
sheet_budgets: {en: Budgets, ja: 予算比較}
sheet_progress: {en: Budgets by year, ja: 予算比較（年度別）}
sheet_unfunded: {en: Not funded, ja: 期間外の事業}
sheet_changes: {en: Changes, ja: 変更点}
sheet_prices: {en: Prices, ja: 単価}
sheet_assumptions: {en: Assumptions, ja: 前提条件}
sheet_fixed: {en: Fixed years, ja: 年度指定}

column_summary: {en: Seismic retrofit programme for bridges, ja: 橋梁耐震補強計画の概要}
column_assumption: {en: Assumptions, ja: 前提条件}
column_priority: {en: Rank, ja: 順位}
# Not a header that --fixed reads, or it would fix every step of the plan.
column_structure_id: {en: Bridge id, ja: 番号}
column_fixed_id: {en: structure_id, ja: 構造物番号}
column_name: {en: Bridge, ja: 橋梁名}
column_route: {en: Route, ja: 路線}
column_office: {en: Office, ja: 管理者・事務所}
column_screening: {en: Class, ja: 区分}
column_is_emergency: {en: Emergency route, ja: 緊急輸送道路}
column_has_works: {en: Needs works, ja: 工事の見込み}
column_latitude: {en: Latitude, ja: 緯度}
column_longitude: {en: Longitude, ja: 経度}
column_step: {en: Step, ja: 工程}
column_year: {en: Year, ja: 年度}
column_later: {en: After the plan, ja: 期間外}
column_cost: {en: Cost, ja: 費用}
column_funded: {en: Funded, ja: うち期間内}
column_unfunded: {en: Not funded, ja: 残る事業費}
column_rough: {en: Rough estimate, ja: 概算}
column_rough_cost: {en: Of which rough, ja: うち概算}
column_why: {en: Reason, ja: 理由}
column_first_year: {en: Begins, ja: 着手年度}
column_completed_in: {en: Complete in, ja: 完了年度}
column_budget: {en: Budget, ja: 予算}
column_yearly: {en: Mean yearly budget, ja: 年平均の予算}
column_spent: {en: Spent, ja: 事業費}
column_completed: {en: Bridges completed, ja: 完了橋数}
column_completed_so_far: {en: So far, ja: 累計}
column_share: {en: Progress, ja: 進捗率}
column_remaining: {en: Bridges left, ja: 残る橋数}
column_bridges: {en: Bridges, ja: 対象橋数}
column_with_works: {en: With works, ja: うち工事あり}
column_without_works: {en: With no works yet, ja: うち確認・調査・検討のみ}
column_case: {en: Case, ja: ケース}
column_budget_needed: {en: Yearly budget needed, ja: 必要な年間予算}
column_funds: {en: Bridges that need this budget, ja: この予算を要する橋数}
column_change: {en: Change, ja: 変更}
column_was: {en: Was to end, ja: 前回の終了年度}
column_now: {en: Now ends, ja: 今回の終了年度}
column_item: {en: Item, ja: 項目}
column_price: {en: Price, ja: 単価}
column_title: {en: Title, ja: 名称}
column_unit: {en: Unit, ja: 単位}
column_need: {en: When it is needed, ja: 記入の要否}

unit_yen: {en: yen, ja: 円}
unit_factor: {en: times, ja: 倍}
need_ledger: {en: Needed to plan a ledger, ja: 台帳からの計画に必要}
need_members: {en: Only if assessed members need this work, ja: 部材を照査し、この対策がある場合のみ必要}
need_optional: {en: "Optional: a blank adds nothing", ja: 任意（空欄は割増しなし）}
prices_how:
  en: Type your own prices under 'price', in yen. 3000万 and 1.2億 are understood.
  ja: price の列に、管理者の単価を円で記入してください。3000万、1.2億 のようにも書けます。
prices_blank:
  en: Leave blank what you do not need. A plan that needs a blank price stops and names it.
  ja: 不要な項目は空欄のままにします。必要な単価が空欄の場合は、計画の作成時にその項目を表示します。
prices_suffix: {en: "{out} must end in .xlsx or .csv.", ja: "{out} の拡張子は .xlsx か .csv としてください。"}
prices_written:
  en: "Written to {out}. Fill in the prices, and give it to `retrofit plan --prices`."
  ja: "{out} を作成しました。単価を記入し、retrofit plan の --prices に指定してください。"
