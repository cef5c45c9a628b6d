stage_verdicts: {en: Probing verdicts, ja: 判定への影響を計算中}
stage_sizing: {en: Sizing again, ja: 補強量を再計算中}
stage_measures: {en: Testing measures, ja: 補強後の照査を再計算中}
bad_resize: {en: "--resize must be 0 or more.", ja: "--resize には 0 以上の数を指定してください。"}
same_folder:
  en: "{folder} is the run itself, which an audit does not change. Give another folder as --out."
  ja: "{folder} は実行結果のフォルダであり、監査では変更しません。--out には別のフォルダを指定してください。"
edited:
  en: "A file of the earlier audit had been edited, and is kept as {path}. Pass it as --checked to apply its sign-offs."
  ja: "前回の監査のファイルは編集されていたため、{path} として残しました。照合の記録を反映するには --checked に指定してください。"
first_rules: {en: "The first of {count} unverified rules to look up:", ja: "原典と照合すべき規則 {count} 件のうち、上位のもの:"}
title: {en: Rules to Look Up, ja: 原典照合の作業リスト}
subject: {en: "For the run of {date}", ja: "{date} の実行結果について"}
lead:
  en: "The run has {results} verdicts and screening classes. They and the proposed measures rest on {rules} rules that nobody has checked against the book."
  ja: "この実行結果には {results} 件の判定・区分がある。これらと補強案は、原典と照合していない {rules} 件の規則に依存している。"
how_to_sign:
  en: "Look each rule up, and record in worklist.xlsx whether it is confirmed or wrong, with the book and page, your name and the date. Then drop it among the app's files and run again, or on the command line add --checked worklist.xlsx."
  ja: "各規則を原典と照合し、結果、図書と頁、氏名、日付を worklist.xlsx に記入する。その後、アプリのファイルの画面で取り込んで（コマンドでは --checked worklist.xlsx を付けて）再度実行する。"
gain: {en: What looking them up would settle, ja: 照合により確定する判定・区分}
looked_up: {en: Rules confirmed, ja: 照合した規則}
now: {en: As it is now, ja: 現状}
first_n: {en: "The first {count}", ja: "上位 {count} 件"}
all_n: {en: "All {count}", ja: "全 {count} 件"}
on_checked_rules: {en: Results on checked rules alone, ja: 照合済みの規則のみによる結果}
on_no_recalled_rule: {en: Results on no recalled rule, ja: 「未確認」の規則によらない結果}
milestone:
  en: "After the first {looked_up}, {on_checked_rules} of {total} results rest on checked rules alone, and {on_no_recalled_rule} on no recalled rule."
  ja: "上位 {looked_up} 件の照合後、{total} 件中 {on_checked_rules} 件が照合済みの規則のみによる結果となり、{on_no_recalled_rule} 件が「未確認」の規則によらない結果となる。"
checked_means:
  en: "A checked rule was read in its source, or confirmed by the owner. Geometry, statics and policies need no book. A recalled rule comes from a language model's memory."
  ja: "照合済みとは、原典で確認したか、管理者が確認した規則をいう。幾何・力学の関係と設定は照合の対象としない。「未確認」は言語モデルの記憶による規則である。"
first_heading: {en: "The first {count}, most influential first", ja: "影響の大きい上位 {count} 件"}
column_place: {en: "No.", ja: 順位}
column_title: {en: Title, ja: 名称}
column_definition: {en: Formula or table, ja: 式・表}
column_look_up: {en: Where to look it up, ja: 照合先}
column_evidence: {en: Evidence, ja: 根拠区分}
column_verdicts: {en: Verdicts changed, ja: 判定の変化}
column_measures: {en: Measures changed, ja: 補強案の変化}
column_classes: {en: Classes changed, ja: 区分の変化}
column_resting: {en: Results resting on it, ja: 依存する結果}
probe:
  en: "Each numerical rule was made {share} lower and {share} higher, a year by {years} and a count by {count}, and the results that changed were counted."
  ja: "数値を与える規則ごとに、値を {share} 増減させ（年は {years} 年、個数は {count}）、変化した結果を数えた。"
is_a_probe:
  en: "This is a probe, and no estimate of error. A rule may be wrong by far more, or in its form."
  ja: "この増減は影響を調べるための試算であり、誤差の推定ではない。規則の誤りはこれより大きい場合も、式の形にある場合もある。"
not_resized:
  en: "The measures of the first {resized} structures were sized again under each probe. For the other {others}, a measure counts as changed only where it no longer passes or the verdict changes, so the counts of measures are lower bounds. In the app “Size them all again” makes them exact, and on the command line --resize {all}."
  ja: "上位 {resized} 構造物は、試算ごとに補強量を再計算した。残る {others} 構造物は、補強案が成立しなくなるか判定が変わる場合のみを数えたため、補強案の変化の数は下限値である。すべて再計算するには、アプリでは「すべて再計算して監査」を押し、コマンドでは --resize {all} を指定する。"
definitions: {en: The rules as the product has them, ja: 本ツールでの規則の内容}
weights: {en: The weights of the ranking, ja: 優先順位の重み}
weights_lead:
  en: "The weights are this tool's own choice. The same probe of each of these rules changes the first {top} of the ranking."
  ja: "重みは本ツールの設定である。次の規則に同じ試算を行うと、上位 {top} 件の顔ぶれが変わる。"
no_weights:
  en: "The same probe of any one weight puts no structure out of the first {top} of the ranking."
  ja: "いずれの重みに同じ試算を行っても、上位 {top} 件から外れる構造物はない。"
top_moved: {en: "Structures that leave the first {top}", ja: "上位 {top} 件から外れる数"}
guide: {en: Guide, ja: 説明}
