# The app's page of the programme.
no_run: {en: A programme is made from the results, ja: 補強計画は照査の結果から作ります}
no_run_help:
  en: Add a ledger or a member table and run the assessment. Then come back here with a budget and your prices.
  ja: 台帳か部材表を取り込んで照査を実行し、この画面で予算と単価を入力してください。
damaged:
  en: "{name} could not be read, so the form is blank. Once you type, that file is kept under “Earlier versions” on the page “Files”."
  ja: "{name} を読めないため、入力欄を空にしています。入力すると、元のファイルはファイルの画面の「以前の版」に残します。"
keep: {en: Keep this plan, ja: この計画を保存}
was_kept:
  en: "The plan is kept in {folder}. Choose it under “Compare with” to see what has changed since."
  ja: "計画を {folder} に保存しました。「比較する計画」で選ぶと、その後の変更点を確認できます。"
document: {en: Programme (PDF), ja: 計画書（PDF）}
workbook: {en: Workbook (Excel), ja: 計画表（Excel）}
stage_writing: {en: Writing the programme…, ja: 計画書を作っています…}

terms: {en: Budget and years, ja: 予算と期間}
budget: {en: Budget for a year, ja: 年間予算}
budget_help:
  en: "In yen, as 200,000,000 or 2億. To give each year its own, list them: 2億, 3億, 2.5億."
  ja: 2億 のように円で入力します。年度ごとに変える場合は 2億, 3億, 2.5億 と並べます。
each_year: {en: "{last} each year", ja: "毎年度 {last}"}
by_year: {en: "{count} amounts; from year {count} on, {last}", ja: "{count} 年分を指定。{count} 年目以降は {last}"}
start: {en: First fiscal year, ja: 開始年度}
years: {en: Years, ja: 計画年数}
period: {en: "{first} to {last}", ja: "{first}～{last} 年度"}
order: {en: Order, ja: 実施の順序}
order_priority: {en: By the ranking, ja: 優先順位の順}
order_route: {en: Route by route, ja: 緊急輸送道路ごと}
since: {en: Compare with, ja: 比較する計画}
no_since: {en: Nothing, ja: 比較しない}
no_kept_plan: {en: "The workspace no longer has the plan {name}. Choose another.", ja: "計画 {name} は作業フォルダにありません。選び直してください。"}

prices_ledger: {en: "Prices, in yen", ja: 単価（円）}
prices_factors: {en: "Factors, if any", ja: 割増係数（任意）}
prices_measures: {en: "Prices of this run's measures, in yen", ja: 対策の数量に対する単価（円）}
prices_help: {en: "No price is built in. Type your own, as 3,000,000 or 300万.", ja: "単価は内蔵していません。3,000,000 や 300万 のように入力します。"}
per_m2: {en: " (per m²)", ja: （m² 当たり）}
per_m3: {en: " (per m³)", ja: （m³ 当たり）}
per_tf: {en: " (per t)", ja: （t 当たり）}
load_prices: {en: Load a file, ja: ファイルから読込}
blank_prices: {en: Blank table, ja: 単価表の様式}
load_made_up: {en: Try made-up prices, ja: 架空の単価で試す}
made_up:
  en: Some prices are the sample's, which are made up. Do not use these totals for a real plan.
  ja: サンプル用の架空の単価が含まれています。この金額を実際の計画に用いないでください。
mark_made_up: {en: made up, ja: 架空}
mark_missing: {en: needed, ja: 要入力}
only_for_samples:
  en: The made-up prices are only for a run of the samples, in a workspace that holds nothing else.
  ja: 架空の単価は、サンプルだけを置いた作業フォルダの実行結果にのみ使えます。
no_prices: {en: "{name} has no price filled in. Your prices stay as they were.", ja: "{name} には単価が記入されていません。入力済みの単価は変更していません。"}
odd_price:
  en: "{price} is outside {low} to {high}. Check the unit: a bare number is in yen."
  ja: "{price} は {low}～{high} の範囲外です。単位を確認してください。数字だけの場合は円として読みます。"
odd_factor: {en: "Type a factor from {low:g} to {high:g}, such as 1.5.", ja: "1.5 のような {low:g}～{high:g} の係数を入力してください。"}

fixed: {en: Fixed years and costs, ja: 年度・費用の指定}
fixed_help:
  en: Press Fix beside a bridge. Press it again for another step, or to spread its works over years.
  ja: 橋の行の「指定」を押すと追加されます。別の工程や、工事を分ける年度は、もう一度押して追加します。
fix: {en: Fix, ja: 指定}
is_fixed: {en: fixed, ja: 指定あり}
release: {en: Release, ja: 解除}
is_done: {en: Done, ja: 完了済}
step: {en: Step, ja: 工程}
year: {en: Year, ja: 年度}
cost_in_yen: {en: "Cost, in yen", ja: 費用（円）}
before_the_plan: {en: "Before the plan, so it is taken as done.", ja: 計画期間より前のため、完了済とします。}
odd_cost:
  en: "{cost} is too little for this step. Check the unit: a bare number is in yen."
  ja: "{cost} はこの工程の費用として小さすぎます。単位を確認してください。数字だけの場合は円として読みます。"
no_bridge: {en: "This run has no such bridge. Release it, or choose another run.", ja: この橋は今回の実行結果にありません。解除するか、別の実行結果を選んでください。}
too_many_fixes: {en: "The page holds at most {limit:,} fixed steps.", ja: "この画面で指定できるのは {limit:,} 件までです。"}

waiting: {en: "Fill in or mend these fields, and the schedule follows.", ja: 次の欄を入力・修正すると、計画を表示します。}
not_ready: {en: There is no schedule yet. Fill in or mend the marked fields first., ja: まだ計画がありません。先に色の付いた欄を入力・修正してください。}
by_years: {en: Totals by year, ja: 年度別の事業費}
in_millions: {en: Millions of yen, ja: 単位：百万円}
spent: {en: Planned, ja: 事業費}
of_budget: {en: Budget, ja: 予算}
completed: {en: Bridges done, ja: 工事完了（橋）}
total: {en: Total, ja: 合計}
search: {en: "Id, name or route", ja: 番号・橋名・路線で検索}
tab_bridges: {en: Bridges, ja: 橋梁別}
tab_routes: {en: Routes, ja: 路線別}
tab_unfunded: {en: Not funded, ja: 未計上}
tab_changes: {en: Changes, ja: 変更点}
tab_assumptions: {en: Assumptions, ja: 前提条件}
short_record_check: {en: Record, ja: 確認}
short_survey: {en: Survey, ja: 調査}
short_design: {en: Design, ja: 設計}
short_works: {en: Works, ja: 工事}
bridge: {en: Bridge, ja: 橋梁}
route: {en: Route, ja: 路線}
no_route: {en: No route recorded, ja: 路線の記載なし}
emergency: {en: emergency route, ja: 緊急輸送道路}
count_of_bridges: {en: Bridges, ja: 対象（橋）}
with_works: {en: With works, ja: うち工事}
cost: {en: Cost, ja: 費用}
funded: {en: Funded, ja: 計上額}
complete_in: {en: Complete in, ja: 完了年度}
after_the_plan: {en: Not within the plan, ja: 期間内に完了しない}
why: {en: Why, ja: 理由}
change: {en: Change, ja: 変更}
was: {en: Was, ja: 前回}
now: {en: Now, ja: 今回}
rough: {en: "* A rough estimate, which assumes that the works will be needed.", ja: "* は、工事を要すると仮定した概算です。"}
none: {en: There is none., ja: 該当するものはありません。}
choose_since:
  en: Keep a plan, and later choose it under “Compare with” to see what was finished, what slipped and what is new.
  ja: 計画を保存しておき、後で「比較する計画」に選ぶと、完了・繰下げ・新規の工程を表示します。
capped:
  en: "These are the first {limit} of {count:,}. Search for the others, or download the workbook."
  ja: "{count:,} 件のうち先頭の {limit} 件です。残りは検索するか、計画表（Excel）で確認してください。"
