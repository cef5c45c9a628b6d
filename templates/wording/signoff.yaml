# The owner's sign-offs. An entry that ends in _also lists the other spellings that are read.
sheet: {en: sign-off, ja: 照合記録}
column_rule: {en: rule, ja: 規則}
column_rule_also: {en: "rule id,id", ja: "規則ID,ルール"}
column_result: {en: result, ja: 照合結果}
column_result_also: {en: "status,finding,sign-off", ja: "結果,確認結果,判定"}
column_source: {en: book and page, ja: 照合した図書・ページ}
column_source_also: {en: "source,book,reference", ja: "出典,図書,図書・ページ,文献,書名"}
column_page: {en: page, ja: ページ}
column_page_also: {en: pages, ja: 頁}
column_name: {en: checked by, ja: 照合者}
column_name_also: {en: "name,by,checker", ja: "確認者,氏名,担当者,名前"}
column_date: {en: date, ja: 照合日}
column_date_also: {en: checked on, ja: "確認日,日付,年月日"}
column_remark: {en: remark, ja: 備考}
column_remark_also: {en: "remarks,note,notes,comment", ja: "メモ,摘要"}
column_fingerprint: {en: fingerprint, ja: 内容の識別符号}
column_fingerprint_also: {en: rule fingerprint, ja: "識別符号,フィンガープリント"}
confirmed: {en: confirmed, ja: 一致}
confirmed_also: {en: "correct,ok", ja: "確認済,確認済み,照合済,照合済み,正しい,正,○,〇"}
wrong: {en: wrong, ja: 誤り}
wrong_also: {en: "incorrect,ng", ja: "不一致,誤,誤りあり,間違い,×"}

# A file that is refused.
in_row: {en: "{place}, row {row}: {cause}", ja: "{place} {row} 行：{cause}"}
too_large: {en: "{file}: a sign-off file may have at most {limit} MB.", ja: "{file}：照合記録のファイルは {limit} MB までです。"}
many_rows: {en: "{place}: a sign-off sheet may have at most {limit} rows.", ja: "{place}：照合記録は {limit} 行までです。"}
no_table:
  en: "{file}: no sheet has the headers of sign-offs: {rule}, {result}, {source}, {name}, {date}."
  ja: "{file}：照合記録の見出し（{rule}、{result}、{source}、{name}、{date}）のあるシートがありません。"
two_results:
  en: "{place}: both '{first}' and '{second}' may hold the result. Rename the one that does not."
  ja: "{place}：「{first}」と「{second}」のどちらが照合結果か分かりません。照合結果でない方の見出しを変えてください。"
no_rule: {en: "there is no rule '{rule}'.{hint}", ja: "規則「{rule}」はありません。{hint}"}
blank: {en: "a sign-off needs its '{column}'.", ja: "「{column}」を記入してください。"}
long_text: {en: "'{column}' may have at most {limit} characters.", ja: "「{column}」は {limit} 文字までです。"}
bad_result: {en: "the result '{typed}' is neither confirmed nor wrong.", ja: "照合結果「{typed}」は使えません。「一致」か「誤り」としてください。"}
bad_date:
  en: "'{typed}' cannot be read as a date. Write the year first, as in 2026-04-01."
  ja: "「{typed}」を日付として読めません。2026-04-01、令和8年4月1日のように年から記入してください。"
bad_fingerprint:
  en: "'{typed}' is no fingerprint. Copy it from the worklist, or leave it blank."
  ja: "「{typed}」は内容の識別符号ではありません。照合リストから写すか、空欄にしてください。"
only_csv: {en: "{file}: sign-offs can be saved only in a CSV file.", ja: "{file}：照合記録は CSV ファイルにのみ保存できます。"}

# Warnings.
lapsed_confirmed:
  en: "The confirmation of {rule} ({name}, {date}) has lapsed: the rule was changed by {by}. Check it again."
  ja: "{rule} の照合（{name}、{date}）は失効した。規則の内容が {by} により変更されている。改めて照合すること。"
lapsed_wrong:
  en: "The mark that {rule} is wrong ({name}, {date}) has lapsed: the rule was changed by {by}. Its new content is not yet checked."
  ja: "{rule} を誤りとする記録（{name}、{date}）は失効した。規則の内容が {by} により変更されている。変更後の内容は未照合である。"
partly_corrected:
  en: "{rule} is still marked wrong, as it has not changed for {kinds}. Correct those too or, if they are right, withdraw the mark."
  ja: "{rule} は {kinds} の定義が変更されていないため、誤りの指摘は有効である。これらも訂正するか、正しければ指摘を取り消すこと。"
other_rules: {en: "a release, or the lack of an overlay", ja: 版の更新またはオーバーレイの有無}
overruled:
  en: "This confirmation does not count, as row {row} of {file} marks {rule} wrong. Delete the row that is mistaken."
  ja: "{file} の {row} 行で {rule} が誤りとされているため、この照合は用いない。正しくない方の行を削除すること。"
unbound:
  en: "Without a fingerprint, this sign-off cannot lapse when a release changes the rule. Enter {fingerprint}."
  ja: "内容の識別符号がないため、版の更新で規則が変わっても失効しない。{fingerprint} を記入すること。"

# Beside results.
label_confirmed: {en: checked by the owner, ja: 管理者照合済}
label_wrong: {en: marked wrong by the owner, ja: 管理者が誤りと指摘}
or_withheld: {en: "{term} or withheld", ja: "{term}／保留"}
in_words: {en: "{label}: {source} ({name}, {date}){remark}", ja: "{label}：{source}（{name}、{date}）{remark}"}
beside: {en: "{title} ({level}), {said}", ja: "{title}（{level}）、{said}"}
remark: {en: ". {remark}", ja: "。{remark}"}
reason: {en: "Rests on a rule that the owner marked wrong: {rules}", ja: "管理者が誤りと指摘した規則に依存（{rules}）"}
next_step: {en: "Correct {rules} in an overlay, and assess again", ja: "{rules} をオーバーレイで訂正して再評価"}
measure_doubted: {en: "Not proved, as it may rest on {rules} (marked wrong): ", ja: "未検証（誤りと指摘された {rules} に依存する可能性）："}
title: {en: "The owner's sign-offs", ja: 管理者による規則の照合}
meaning:
  en: A sign-off is the owner's own record. It stands beside this tool's level of evidence, and does not change it.
  ja: 照合は管理者自身の記録である。本ツールの根拠の区分に併記するもので、区分を変更するものではない。
headline: {en: No verdict can be given until a rule is corrected., ja: 規則が訂正されるまで、判定できない。}
banner:
  en: "This result rests on rules that the owner marked wrong. No OK, low class or measure is given on their strength:"
  ja: 本結果は、管理者が誤りと指摘した次の規則に依存する。これらを根拠とする OK、優先度低の区分、対策は示さない。
lapsed_count: {en: "Sign-offs that have lapsed, as their rules have changed: {count}. See the last chapter.", ja: "規則の変更により失効した照合が {count} 件ある（最終章を参照）。"}
tally:
  en: "Sign-offs: {confirmed} checked by the owner, {wrong} marked wrong, {lapsed} lapsed.{outline}"
  ja: "規則の照合：管理者照合済 {confirmed} 件、誤りの指摘 {wrong} 件、失効 {lapsed} 件。{outline}"
see_outline:
  en: " No OK is given on a wrong rule. {file} outlines the overlay that corrects it."
  ja: "誤りとされた規則に依存する OK は保留した。訂正用オーバーレイのひな形は {file} にある。"
outline:
  en: |-
    The rules that the owner marked wrong, each as it now is.
    Copy this file out of the run folder, correct each rule, and drop it among the app's files, or give it as the last --overlay.
    A mark holds until the content of its rule is changed.
  ja: |-
    管理者が誤りと指摘した規則を、現在の内容のまま書き出したものです。
    実行フォルダの外に複製して各規則を訂正し、アプリのファイルの画面で取り込むか、最後の --overlay に指定してください。
    規則の内容を変更するまで、誤りの指摘は有効です。
other_definition:
  en: "Other kinds have this definition. Correct it in a second overlay or, if it is right, withdraw the mark:"
  ja: 他の種別には次の定義があります。別のオーバーレイで訂正するか、この定義が正しければ誤りの指摘を取り消してください。
