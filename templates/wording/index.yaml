# index.html
title: {en: Seismic assessment, ja: 耐震照査結果}
search: {en: "Id, name, route or reason", ja: 番号・名称・路線・理由で検索}
all: {en: All, ja: すべて}
priority: {en: Rank, ja: 順位}
id: {en: Structure, ja: 構造物番号}
name: {en: Name, ja: 名称}
verdict: {en: Verdict, ja: 判定}
screening: {en: Screening, ja: 区分}
recommendation: {en: Measures, ja: 必要な対策}
records: {en: Records, ja: 台帳の記録}
to_confirm: {en: To confirm, ja: 要確認}
utilisation: {en: Utilisation, ja: 照査値}
shown: {en: "Showing %1 of %2", ja: "%2 件中 %1 件を表示"}
shown_found: {en: "Filtered from %3: showing %1 of %2", ja: "全 %3 件のうち該当 %2 件（%1 件を表示）"}
earlier: {en: Show the rows above, ja: 前の行を表示}
nothing_found: {en: No structure fits the search and the filters., ja: 条件に合う構造物はありません。}
clear: {en: Clear, ja: 条件を解除}
office: {en: Office, ja: 事務所}
unplaced: {en: No position, ja: 位置なし}
change: {en: Change, ja: 変化}
change_own: {en: Any of its own, ja: 変化あり}
change_screening: {en: Class, ja: 区分が変化}
change_verdict: {en: Verdict, ja: 判定が変化}
change_measure: {en: Measure, ja: 対策が変化}
change_priority: {en: Rank, ja: 順位が変化}
change_added: {en: New, ja: 追加}
print: {en: Print the list, ja: 一覧を印刷}
print_many: {en: "The list has %1 rows, and may take minutes to lay out. Print them all?", ja: "一覧は %1 行あり、印刷の準備に数分かかることがあります。すべて印刷しますか。"}
save: {en: Save the list (Excel), ja: 一覧を保存（Excel）}
sheet: {en: List, ja: 一覧}
conditions: {en: Conditions, ja: 抽出条件}
searched: {en: Search, ja: 検索語}
order: {en: Order, ja: 並び順}
ascending: {en: "%1, ascending", ja: "%1（昇順）"}
descending: {en: "%1, descending", ja: "%1（降順）"}
count: {en: Structures, ja: 件数}
count_of: {en: "%1 of %2", ja: "%2 件中 %1 件"}
comma: {en: ", ", ja: 、}
zoom_in: {en: Zoom in, ja: 拡大}
zoom_out: {en: Zoom out, ja: 縮小}
fit: {en: Fit the map to the list, ja: 全体を表示}
without_position: {en: "%1 without a position", ja: "位置なし %1 件"}
far_off: {en: "%1 far off the map", ja: "離れた位置に %1 件"}
gsi_chosen: {en: This structure in GSI Maps, ja: この構造物を地理院地図で開く}
gsi_area: {en: This area in GSI Maps, ja: この範囲を地理院地図で開く}
more: {en: Show more, ja: さらに表示}
choose: {en: Choose a structure to see why it has its verdict., ja: 構造物を選ぶと、判定の理由を表示します。}
report: {en: Open the report (PDF), ja: 計算書（PDF）を開く}
report_page: {en: Open it as a page (HTML), ja: 計算書（HTML）を開く}
no_report: {en: "No report yet. Make it with: retrofit report", ja: "計算書は未作成です。作成するには：retrofit report"}
ranking: {en: Screening and priority, ja: スクリーニングと優先度}
whole_tree: {en: "For every formula down to the inputs: retrofit explain", ja: "入力までのすべての式を見るには：retrofit explain"}
map: {en: Structures by position, ja: 構造物の位置}
left_out: {en: "The {count} least urgent structures are in the result tables only.", ja: "優先度の低い {count} 構造物は結果一覧表にのみ含まれます。"}
review: {en: A qualified engineer must review these results., ja: 本結果は有資格技術者の確認を要します。}
year: {en: Built, ja: 架設年}
length: {en: Length (m), ja: 橋長 (m)}
spans: {en: Spans, ja: 径間}
route: {en: Route, ja: 路線}
reason: {en: Reason, ja: 理由}
next_step: {en: "Next step:", ja: 次の対応：}
north: {en: ↑ N, ja: ↑ 北}
every_check: {en: Every check, ja: すべての照査}
open_hint: {en: "Open any line to follow it down to the inputs.", ja: 各行を開くと、入力値までたどれます。}
typed_at: {en: "{file}, row {row}, column “{column}”", ja: "{file} {row} 行、列「{column}」"}
from_member: {en: "From {member}", ja: "{member} による"}
not_given: {en: not given, ja: 入力なし}
whole: {en: "The whole structure, its screening and its priority", ja: 構造物全体の判定・スクリーニング・優先度}
from_its_deck: {en: Derived from its deck's row, ja: 上部構造の行から導出}
boring_log: {en: Boring log, ja: ボーリング}
