step_record_check: {en: Record check, ja: 記録の確認}
step_survey: {en: Survey, ja: 調査}
step_design: {en: Design, ja: 設計}
step_works: {en: Works, ja: 工事}

# Headers of the owner's files, with their other spellings.
header_item: {en: item, ja: "項目,項目コード,工種"}
header_price: {en: "price,unit price", ja: "単価,金額"}
header_structure_id: {en: "structure_id,id", ja: "構造物番号,橋梁番号,管理番号"}
header_step: {en: step, ja: 工程}
header_year: {en: year, ja: "年度,実施年度"}
header_cost: {en: cost, ja: "費用,金額,事業費"}

at: {en: "{place}: {cause}", ja: "{place}: {cause}"}
not_an_amount:
  en: "'{text}' is not an amount of yen. Write it as 300000000, 3億 or 1億5000万."
  ja: "「{text}」は金額として読めません。300000000、3億、1億5000万 のように入力してください。"
too_much: {en: "'{text}' is more than any budget. Check its unit.", ja: "「{text}」は大きすぎます。単位を確認してください。"}
bad_year:
  en: "'{text}' is not one year from {first} to {last}. Write it as 2027 or R9."
  ja: "「{text}」は {first}～{last} 年度の年として読めません。2027 や R9 のように入力してください。"
bad_years: {en: "A plan has from 1 to {limit} years.", ja: "計画の年数は 1～{limit} 年としてください。"}
bad_order: {en: "The order must be priority or route, not '{order}'.", ja: "順序「{order}」は指定できません。priority か route を指定してください。"}
more_budgets:
  en: "The budget has {count} amounts, for {years} years. Give one for each year, or fewer."
  ja: "{years} 年の計画に対して予算が {count} 個あります。年数以下の個数で指定してください。"
no_budget: {en: "The budget is 0, so nothing can be planned. Give it in yen, such as 2億.", ja: "予算が 0 のため計画を作れません。2億 のように円で指定してください。"}
small_budget:
  en: "The budget is {budget} a year, and the cheapest step costs {cost}. Give the budget in yen, such as 2億."
  ja: "年間予算が {budget} であり、最も安い工程（{cost}）にも足りません。予算は 2億 のように円で指定してください。"
no_item: {en: "{place}: '{item}' is no item of the prices.{hint}", ja: "{place}: 「{item}」は単価の項目にありません。{hint}"}
item_twice: {en: "{place}: {item} has a price already.", ja: "{place}: {item} の単価が重複しています。"}
blank_item: {en: "{place}: this price has no item.", ja: "{place}: 単価の項目が空欄です。"}
odd_price:
  en: "{place}: {price} for {item} ({title}) is outside {low} to {high}. Check the unit: prices are in yen, unless the header or the cell says 千円, 万円 or 百万円."
  ja: "{place}: {item}（{title}）の単価 {price} は、{low}～{high} の範囲外です。単位を確認してください。見出しやセルに千円・万円・百万円とない限り、円として読みます。"
odd_factor:
  en: "{place}: {item} is a factor from {low:g} to {high:g}, such as 1.5, and not {value:g}."
  ja: "{place}: {item} は 1.5 のような {low:g}～{high:g} の係数です。{value:g} は指定できません。"
odd_cost:
  en: "The cost of {structure} ({step}) is given as {cost}, which is too little. Check the unit: a cost is in yen, unless its header or cell says 千円, 万円 or 百万円."
  ja: "{structure} の{step}の費用 {cost} は小さすぎます。単位を確認してください。見出しやセルに千円・万円・百万円とない限り、円として読みます。"
unpriced:
  en: "These have no price: {items}. {structure} is the first bridge that needs one. Add them to the prices."
  ja: "次の単価がありません: {items}。{structure} などの費用に必要です。単価表に追加してください。"
no_cost:
  en: "The works of {structure} have a year, but the run shows nothing to price. Give their cost too."
  ja: "{structure} の工事は年度が指定されていますが、実行結果に積算できる対策がありません。費用も指定してください。"
no_step: {en: "{place}: '{step}' is no step. The steps are {steps}.", ja: "{place}: 「{step}」という工程はありません。工程は {steps}（記録の確認、調査、設計、工事）です。"}
no_bridge: {en: "{place}: the run has no structure '{structure}'.{hint}", ja: "{place}: 構造物「{structure}」は実行結果にありません。{hint}"}
parts_differ:
  en: "The amounts that are fixed by year for {structure} do not add up to its cost of {cost}."
  ja: "{structure} の年度別の金額の合計が、費用 {cost} と一致しません。"
out_of_order:
  en: "The years that are fixed for {structure} leave no room for its steps. Each must end in an earlier year than the next begins."
  ja: "{structure} に指定された年度では工程が成り立ちません。各工程は、次の工程の前年度までに終える必要があります。"
fixed_exceeds:
  en: "In {year}, the jobs that are fixed or under way cost {cost}, and the budget is {budget}: {structures}. Raise that budget, move a job, or fix its works in several years."
  ja: "{year} 年度は、年度指定または実施中の事業だけで {cost} となり、予算 {budget} を超えます（{structures}）。予算を増やすか、年度を変えるか、工事を複数の年度に分けて指定してください。"
year_of_ledger:
  en: "{refusal} The ledger plans works in that year. Change the ledger, or fix other years for the bridge, which go before the ledger's."
  ja: "{refusal}この年度は台帳の予定年度によるものです。台帳を修正するか、年度指定で別の年度を与えてください（年度指定が台帳より優先されます）。"
long_file: {en: "{path} is over {size} MB or {rows:,} rows.", ja: "{path} は {size} MB または {rows:,} 行を超えています。"}
more_cells:
  en: "{place} has more cells than the header. In a CSV file, put quotes round an amount with commas."
  ja: "{place} はセルの数が見出しより多くなっています。CSV でカンマを含む金額は引用符で囲んでください。"
no_columns: {en: "{path} has no header with the columns {columns}.", ja: "{path} に、列 {columns} を持つ見出しがありません。"}
no_plan: {en: "{folder} is no plan: it has no {record}.", ja: "{folder} は計画のフォルダではありません（{record} がありません）。"}
into_a_run:
  en: "{folder} belongs to a run, which a plan does not change. Give another folder as --out."
  ja: "{folder} は実行結果のフォルダであり、計画では変更しません。--out には別のフォルダを指定してください。"
unused_rule: {en: "No rule of the programme uses {id}.{hint}", ja: "{id} は計画のどの規則にも使われていません。{hint}"}
not_planned: {en: "The plan has no structure '{structure}'.{hint}", ja: "構造物「{structure}」は計画にありません。{hint}"}
needs_nothing: {en: It needs no step., ja: 必要な工程はない。}
cost_given:
  en: "{step}: the cost is that which the ledger or the owner gives."
  ja: "{step}：費用は台帳または管理者の指定による。"

ledger_works_cost: {en: "Where the ledger's column {column} is filled, it is taken as the cost of the works.", ja: "台帳の列「{column}」に記載のある橋は、その値を工事費とした。"}
ledger_works_year: {en: "Where the ledger's column {column} is filled, the works are fixed in that year.", ja: "台帳の列「{column}」に記載のある橋は、その年度に工事を固定した。"}
ledger_unread: {en: "These cells under {column} were not read: {cells}.", ja: "列「{column}」の次の記載は読めないため用いていない：{cells}。"}
past_years:
  en: "The ledger gives {count} bridge(s) a year before the plan. They are planned like any other."
  ja: "台帳の予定年度が計画期間より前の橋が {count} 橋ある。これらは年度を固定していない。"
taken_as_done:
  en: "{count} bridge(s) have a step fixed so early that those before it are taken as done: {structures}."
  ja: "年度の指定が早いため、それより前の工程を完了済とみなした橋が {count} 橋ある（{structures}）。"
works_done:
  en: "The works of {count} bridge(s) are taken as done, as the year that is given for them lies before the plan: {structures}."
  ja: "指定された年度が計画期間より前のため、工事を完了済とした橋が {count} 橋ある（{structures}）。"
partly_recorded:
  en: "{count} bridge(s) are recorded as retrofitted, but not in every part, such as the cut-offs or against unseating: {structures}. They are planned for works, at the ledger's cost where it gives one. If nothing is left to do, complete the record or mark the works as done."
  ja: "補強済の記録はあるが、段落し部や落橋防止などの記録がないため工事を計上した橋が {count} 橋ある（{structures}）。台帳に工事費があればその額を用いた。対策が完了している場合は、台帳に記録するか、工事を完了済と指定する。"
cost_unused:
  en: "The ledger gives a cost for {count} bridge(s) whose record calls for no works, so it is in no total: {structures}. Fix their works to plan them."
  ja: "台帳に工事費があるが、記録からは工事を要すると判断されず、合計に含めていない橋が {count} 橋ある（{structures}）。計上するには、工事の年度または費用を指定する。"
huge_cost:
  en: "The cost that is given for {count} bridge(s) is far above what such works cost: {structures}. Check its unit."
  ja: "指定された工事費が通常の額を大きく超える橋が {count} 橋ある（{structures}）。単位の確認を要する。"
no_routes:
  en: "No bridge that needs a step is recorded as on an emergency route, so the order is that of the ranking."
  ja: "対象の橋に緊急輸送道路の記録がないため、優先順位の順とした。"
made_up: {en: These are the sample's made-up prices. Do not use the amounts., ja: 単価はサンプルの架空の値であり、金額は実際の計画には使えない。}
overdue:
  en: "{count} step(s) of the earlier plan have passed their year, and are planned again. Neither the ledger nor the fixed years record them as wholly done."
  ja: "前回の計画年度を過ぎた工程 {count} 件は、台帳でも年度指定でも完了を確認できないため、再び計上した。"
nothing_to_do: {en: No structure of the run needs a step., ja: 対策や調査を要する構造物はない。}

turn_by_rank: {en: "Rank {rank}.", ja: "優先順位 {rank} 位。"}
turn_by_route: {en: "On the emergency route {route}, rank {rank}.", ja: "緊急輸送道路 {route}、優先順位 {rank} 位。"}
why_at_once: {en: It can begin in the first year., ja: 初年度に着手できる。}
why_after_step: {en: This is the year after its previous step., ja: 前の工程の翌年度である。}
why_its_turn:
  en: "Earlier years had too little left after the steps that are fixed, under way or ahead of it."
  ja: "前年度までの予算は年度指定・実施中・先行の事業に充て、残額が足りない。"
why_small_years:
  en: "The budgets of the earlier years are too small for it."
  ja: "前年度までは予算が足りない。"
why_held:
  en: "A design runs at most {lead} years ahead, so it waits for money for itself and for its works."
  ja: "設計は着工の {lead} 年前以内とするため、設計と工事の予算の見込みが立つこの年度とした。"
why_remainder: {en: It fits into money that the bridges ahead of it leave over., ja: 先行する事業の残額で実施できる。}
why_continues: {en: Its works are spread over several years., ja: 工事を複数年度に分割している。}
why_under_way: {en: It is under way., ja: 実施中の事業である。}
why_fixed: {en: The owner fixed this year., ja: 管理者が年度を指定した。}
why_before_fixed: {en: It must end before the step whose year is fixed., ja: 年度が指定された工程の前に終える必要がある。}
why_fixed_later: {en: The year that is fixed lies after the plan., ja: 指定された年度が計画期間より後である。}
why_no_money:
  en: "Not funded, as the money that is left cannot complete this bridge within the plan."
  ja: "残る予算ではこの橋を完了できないため、計画期間内に実施できない。"
why_too_large: {en: "Not funded, as the budget cannot hold a step of this bridge.", ja: この橋の工程が予算の規模を超えるため、計画期間内に実施できない。}
why_no_time: {en: "Not funded, as its steps take more than {years} year(s).", ja: "工程が {years} 年の計画期間に収まらない。"}
would_fund: {en: "{budget} a year would fund it.", ja: "年間予算が {budget} あれば実施できる。"}
rough: {en: "A rough estimate, which assumes that the works will be needed.", ja: 工事を要すると仮定した概算である。}

assumes_rough:
  en: "For {count} bridge(s), the works are a rough estimate from the numbers of piers and support lines, and that they will be needed is an assumption until the bridge is assessed. Where the spans are unknown, there is one for each {span} m."
  ja: "{count} 橋の工事費は、橋脚と支承線の数による概算である。工事を要すること自体も、照査を終えるまでは仮定である。径間数が不明な橋は {span} m ごとに 1 径間とした。"
assumes_no_works:
  en: "{count} bridge(s) get only a record check, a survey or a study. Any works that these show to be needed are in no total."
  ja: "{count} 橋は記録の確認・調査・検討のみを計上した。その結果必要となる工事は、合計に含まれていない。"
assumes_order_priority: {en: Bridges are taken in the order of the ranking. A later one uses money that those before it cannot., ja: 優先順位の順に実施する。先行する橋が使えない予算は、後続の橋に充てる。}
assumes_order_route:
  en: Emergency routes are completed one after another, from the one with the most urgent bridge. The other bridges follow by rank.
  ja: 緊急輸送道路を、最も優先度の高い橋を含む路線から順に完了させる。その他の橋は優先順位の順とする。
assumes_steps:
  en: "Each step ends in an earlier year than the next begins. A design runs at most {lead} years ahead of works that end within the plan. Works over {share} of a year's budget may be spread over years."
  ja: "各工程は次の工程の前年度までに終える。設計は、計画期間内に完了できる工事の着工の {lead} 年前以内に行う。年度予算の {share} を超える工事は複数年度に分割できる。"
assumes_no_factor: {en: "{title}: none was given, so nothing is added.", ja: "{title}：指定がないため、割増しを見込んでいない。"}
assumes_early_surveys:
  en: "{count} bridge(s) are surveyed although their works lie after the plan, with money that no works could use in that year."
  ja: "工事が計画期間より後となる {count} 橋の調査は、その年度に工事へ充てられない予算で行う。"
assumes_left_out:
  en: The prices are the owner's, and stay level. Foundations, abutments, repairs and replacements are not priced.
  ja: 単価は管理者の設定により、物価の変動は見込んでいない。基礎・橋台の補強、修繕、架替えの費用は含まない。

outcome:
  en: "{works:,} bridges need works, {rough:,} of them by a rough estimate. {done:,} are completed. Not funded: {unfunded}."
  ja: "工事を要する {works:,} 橋（うち概算 {rough:,} 橋）のうち、{done:,} 橋が完了します。未計上の額は {unfunded} です。"
changed: {en: "{change}: {count:,} step(s)", ja: "{change}: {count:,} 件"}
change_finished: {en: Finished, ja: 完了}
change_dropped: {en: No longer planned, ja: 計画から除外}
change_slipped: {en: Slipped, ja: 繰下げ}
change_brought_forward: {en: Brought forward, ja: 繰上げ}
change_new: {en: New, ja: 新規}
since_finished: {en: "Its year has passed, and the ledger or the fixed years no longer call for it.", ja: 計画年度を過ぎ、台帳または年度指定により不要となった。}
since_early:
  en: "The ledger or the fixed years record it as done, ahead of the plan."
  ja: "計画より早く完了したことが、台帳または年度指定に記録された。"
since_assumed:
  en: "A later step is fixed so early that this one is taken as done. Nothing records it."
  ja: "後の工程の指定年度が早いため完了済とみなした。完了の記録はない。"
since_needless: {en: The ledger or the fixed years no longer call for it., ja: 台帳または年度指定の変更により不要となった。}
since_absent: {en: The bridge is no longer in the run., ja: この橋は今回の実行結果にない。}
since_apart: {en: The bridge is now set apart., ja: この橋は対象外となった。}
since_new_bridge: {en: "The bridge is new to the ledger, or needed nothing before.", ja: 台帳に追加されたか、前回は対策を要しなかった橋である。}
since_new_step: {en: The bridge's record now calls for this step too., ja: 記録の変更により、この工程も必要となった。}
since_not_recorded: {en: "Its year has passed, but nothing records it as done.", ja: 計画年度を過ぎたが完了の記録がない。}
since_partly_recorded:
  en: "The ledger records a retrofit, but not of every part, so works are planned again."
  ja: "台帳に補強済の記録はあるが、記録のない部位が残るため、工事を再び計上した。"
since_longer: {en: The plan now reaches its year., ja: 計画期間が延び、実施年度が期間内となった。}
since_class: {en: Its class changed., ja: 区分が変わった。}
since_rank: {en: "Its rank went from {was} to {now}.", ja: "優先順位が {was} 位から {now} 位になった。"}
since_cost: {en: "Its cost went from {was} to {now}.", ja: "費用が {was} から {now} になった。"}
since_budget: {en: "The budget of the years in both plans went from {was} to {now}.", ja: "両計画に共通する年度の予算が {was} から {now} になった。"}
since_order: {en: The order of the plan changed., ja: 実施の順序を変更した。}
since_fixed: {en: The owner fixed a year for this bridge., ja: 管理者がこの橋の年度を指定した。}
since_released:
  en: "The owner no longer fixes its year."
  ja: "管理者が年度の指定を解除した。"
since_others_later: {en: "Its previous step is later, or other steps leave it less of the budget.", ja: 前の工程が遅れたか、他の事業の年度や費用が変わり、使える予算が減った。}
since_others_sooner: {en: "Its previous step is sooner, or other steps leave it more of the budget.", ja: 前の工程が早まったか、他の事業の年度や費用が変わり、使える予算が増えた。}
go_on: {en: "--full gives every rule, down to the inputs.", ja: --full を付けると、すべての規則と入力を表示します。}
