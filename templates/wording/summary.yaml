# summary.pdf
title: {en: Seismic Assessment Summary, ja: 耐震照査 総括表}
subject: {en: "{total} structure(s)", ja: "対象 {total} 構造物"}
counts: {en: Results at a glance, ja: 照査結果の概要}
structures: {en: Structures, ja: 構造物数}
members: {en: Members, ja: 部材数}
errors:
  en: "{count} cell(s) or row(s) could not be read or computed. problems.csv lists them."
  ja: "読取りまたは計算のできない箇所が {count} 件ある（問題点の一覧表を参照）。"
ledger_note:
  en: Screening uses ledger facts alone. It says where to look first, and never that a structure is safe.
  ja: スクリーニングは台帳情報のみによる。着手の順序を示すもので、安全性を示すものではない。
priority_list: {en: Priority list, ja: 優先順位}
rank: {en: Rank, ja: 順位}
name: {en: Name, ja: 名称}
more: {en: "The other {count} are in the result tables.", ja: "その他の {count} 構造物は結果一覧表による。"}
measures: {en: Measures and quantities, ja: 補強工法および数量}
elements: {en: Elements, ja: 箇所数}
cost: {en: Cost, ja: 概算工事費}
partly: {en: " (for {count})", ja: "（{count} 箇所分）"}
no_measures: {en: No measure was sized., ja: 仕様を算定した補強はない。}
unsized:
  en: "For {count} ng member(s), nothing in the catalogue works. They need an engineer's design."
  ja: "NG のうち {count} 部材は標準の工法で対応できず、個別の設計を要する。"
foundations: {en: No foundation was checked., ja: 基礎は照査していない。}
foundations_checked:
  en: A foundation was checked only where a row describes it or gives its strength. measures.csv has its ratio under each measure.
  ja: 基礎は、諸元または耐力の入力があるものに限り照査した。補強後の照査比は measures.csv に示す。
surveys: {en: Surveys to commission, ja: 追加調査}
fact: {en: Missing fact, ja: 不足している情報}
settles: {en: Of which it is all that is missing, ja: うち、これのみが不足}
first: {en: Most urgent, ja: 最優先の構造物}
no_surveys: {en: No fact that could change a verdict is missing., ja: 判定に影響する不足情報はない。}
rules: {en: Rules to check against the books first, ja: 優先して原典と照合すべき規則}
resting:
  en: "{recalled} verdict(s) or class(es) rest on a recalled rule, and {policy} on a choice of this tool or the owner."
  ja: "未確認の規則に依存する判定・区分は {recalled} 件、本ツールまたは管理者の設定に依存するものは {policy} 件である。"
verdicts: {en: Verdicts, ja: 判定数}
screening_title: {en: Seismic Screening Summary, ja: 耐震スクリーニング 総括表}
classes: {en: Screening classes, ja: スクリーニングの結果}
meaning: {en: What it means, ja: 区分の意味}
class_urgent: {en: Old or fragile piers on or over a key route. Assess first., ja: 重要な路線に関わる古い橋脚・脆弱な橋脚。最初に照査する。}
class_assess: {en: "Piers or seats that need assessing, or a recorded shortfall.", ja: 橋脚・落橋防止の照査を要するか、未対策の記録がある。}
class_survey: {en: A fact that decides the class is missing or in doubt., ja: 区分を左右する情報が不足しているか、不確かである。}
class_low: {en: "Its age, size and type were read, and nothing calls for early assessment.", ja: 年代・規模・形式を読み取った結果、早期の照査を要する記録がない。}
set_apart: {en: Set apart, ja: 対象外}
class_set_apart: {en: "Marked for removal, or not a bridge. Ranked last, and left out of the counts and charts.", ja: 撤去の予定・完了の記録があるか、橋梁以外の施設である。順位は末尾とし、集計から除いた。}
set_apart_list: {en: "Marked for removal, or not a bridge", ja: 撤去予定の橋と橋梁以外の施設}
columns: {en: Columns by their margin in shear, ja: 柱のせん断余裕度}
columns_note:
  en: "Of {columns} columns and frames in {structures} structure(s), {short} are short of the margin. The least margins come first here. columns.csv ranks every column, and column_totals.csv has every structure."
  ja: "{structures} 構造物の柱・ラーメン {columns} のうち、せん断余裕度が不足するものは {short} である。余裕度の小さい構造物から示す。すべての柱の順位は columns.csv、構造物ごとの集計は column_totals.csv に示す。"
least_margin: {en: Least margin, ja: 余裕度の最小値}
records: {en: Records to confirm, ja: 確認を要する記録}
records_note:
  en: "The records of {count} bridge(s) contradict each other or are in doubt. records.csv lists them all. Where the class rests on such a record, the bridge ranks after those that are known to lack work."
  ja: "記録に矛盾または疑義のある橋は {count} 橋であり、全件を records.csv に示す。区分がその記録に左右される橋は、未対策と分かっている橋の後に順位付けした。"
to_confirm: {en: What to confirm, ja: 確認する内容}
by_era: {en: By design era, ja: 設計年代別の橋数}
by_outstanding: {en: By what is outstanding (a bridge may count in several), ja: 未対策・未確認の内容別の橋数（重複あり）}
map: {en: "Positions ({count} of {total})", ja: "位置図（{total} 橋中 {count} 橋）"}
north: {en: N, ja: 北}
year: {en: Built, ja: 架設年}
length: {en: Length (m), ja: 橋長 (m)}
spans: {en: Spans, ja: 径間}
route: {en: Route, ja: 路線}
emergency: {en: emergency route, ja: 緊急輸送道路}
reason: {en: Reason and next step, ja: 理由と次の対応}
damage_note:
  en: "The chance of major damage is a coarse estimate: the 30-year chance of intensity 6-upper or more, times the rate observed in Kobe for piers of that era. It serves to compare bridges, not to predict the fate of one."
  ja: 大被害確率は、震度6強以上の30年確率に兵庫県南部地震での年代別の橋脚被害率を乗じた概算である。橋どうしの比較に用いるもので、個々の橋の被害を予測するものではない。
# structures.csv and the saved mapping
between_clauses: {en: ", ", ja: ・}
between_sentences: {en: "; ", ja: 。}
and_more: {en: "{text} and {count} more", ja: "{text} ほか{count}項目"}
saved_mapping:
  en: How the run read the columns.
  ja: 各列をどう読んだかの記録。
