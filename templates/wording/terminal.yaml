# What the commands print.
error: {en: "error: {message}", ja: "エラー: {message}"}
warning: {en: "warning: {message}", ja: "警告: {message}"}
skipped: {en: "skipped: {message}", ja: "スキップ: {message}"}
row: {en: "row {row}", ja: "{row} 行目"}
value_at: {en: "{place} '{value}'", ja: "{place}「{value}」"}
edited_run:
  en: "a file of the earlier run had been edited. It is kept as {path}"
  ja: "前回の結果に編集されたファイルがあったため、{path} として残しました"
edited_analysis:
  en: "a file of the earlier analysis had been edited. It is kept as {path}"
  ja: "前回の解析結果に編集されたファイルがあったため、{path} として残しました"
as_read: {en: "{place}{more}, as the {by} reads it:", ja: "{place}{more} は、{by}により次のように読み込みました:"}
more_like_it: {en: " and {count} more like it", ja: " ほか同じ形式の {count} 件"}
total: {en: "{label}: {count:,} ({each})", ja: "{label}: {count:,} 件（{each}）"}
count_of: {en: "{count:,} {code}", ja: "{code} {count:,}"}
was_now: {en: "  {aspect}: {was} -> {now}", ja: "  {aspect}: {was} -> {now}"}
more_problems:
  en: "... and {count:,} more"
  ja: "... ほか {count:,} 件"
no_kind:
  en: "'{name}' is not a kind.{hint}"
  ja: "「{name}」という種別はありません。{hint}"
bad_setting:
  en: "--set {setting}: write RULE=VALUE, as in pile_head.alpha_limit=2.0"
  ja: "--set {setting}: pile_head.alpha_limit=2.0 のように「規則=値」の形で指定してください。"
more_columns:
  en: " and {count} more"
  ja: " ほか {count} 列"
carried:
  en: "Only carried through: {columns}{more}"
  ja: "照査に使わず、結果に転記する列: {columns}{more}"
correct_mapping:
  en: "To correct a column, follow the comment at the top of {path}."
  ja: "列の読み方を直すには、{path} の冒頭の説明に従ってください。"
more_structures:
  en: "... and {count:,} more in structures.csv"
  ja: "... ほか {count:,} 件は structures.csv にあります"
set_apart:
  en: "; {count:,} set apart"
  ja: "、対象外 {count:,}"
screening:
  en: "Screening: {each}{removed}"
  ja: "スクリーニング: {each}{removed}"
written_with_reports:
  en: "Written to {out}, with {count:,} report(s) in reports/"
  ja: "{out} に出力しました。計算書 {count:,} 件は reports/ にあります。"
written:
  en: "Written to {out}"
  ja: "{out} に出力しました。"
because:
  en: "  because of {category} {name} ({detail}): {aspects}"
  ja: "  原因: {category} {name}（{detail}）。影響: {aspects}"
displaced:
  en: "{count} moved in rank only because others did: {ranks}{more}"
  ja: "他の構造物の変化で順位だけが動いたもの {count} 件: {ranks}{more}"
differing:
  en: "{count} structure(s) differ."
  ja: "差異のある構造物は {count} 件です。"
reports_current:
  en: "{count:,} report(s) are up to date in {folder}"
  ja: "{folder} の計算書 {count:,} 件は最新です。"
other_version:
  en: "The run was made by retrofit {stored}, and this is {current}."
  ja: "この結果は retrofit {stored} で作成されました。現在のバージョンは {current} です。"
differences:
  en: "{count} difference(s)."
  ja: "差異が {count} 件あります。"
verified:
  en: "{count} files are as written, and the rules give the same results."
  ja: "{count} 個のファイルに変更はなく、再計算の結果も一致しました。"
template_suffix:
  en: "--out {out}: the template is a workbook. End its name with .xlsx."
  ja: "--out {out}: テンプレートは Excel ブックです。拡張子を .xlsx にしてください。"
template_written:
  en: "Written to {out}. Fill it in, then run: retrofit assess {out} --out DIR"
  ja: "{out} を作成しました。記入後、次を実行してください: retrofit assess {out} --out DIR"
frequencies:
  en: "Natural frequencies: {values} Hz"
  ja: "固有振動数: {values} Hz"
written_files:
  en: "Written to {out}: {files}"
  ja: "{out} に出力しました: {files}"
for_verdicts:
  en: "For verdicts: retrofit assess {forces} --out DIR"
  ja: "断面照査は次で行います: retrofit assess {forces} --out DIR"
specimens:
  en: "{specimens} specimens, {basis} basis"
  ja: "試験体 {specimens} 体（{basis}ベース）"
no_specimen:
  en: No specimen could be compared. Run `retrofit assess` on the file to see what each lacks.
  ja: 比較できる試験体がありません。このファイルを retrofit assess にかけると、不足している項目が分かります。
other_plot:
  en: Choose another --plot.
  ja: --plot に別の名前を指定してください。
plot:
  en: "Scatter plot: {plot}"
  ja: "散布図: {plot}"
exact:
  en: exact
  ja: 完全一致
not_as_published:
  en: "{member} {column}: {found}, expected {expected}"
  ja: "{member} {column}: 計算値 {found}、文献値 {expected}"
no_value:
  en: no value
  ja: なし
agreement:
  en: "{agree} values agree, {differ} differ"
  ja: "一致 {agree} 件、不一致 {differ} 件"
brittle:
  en: "Brittle specimens caught: {caught} of {brittle}. False alarms: {alarms} of {ductile}."
  ja: "脆性破壊した {brittle} 体のうち {caught} 体を検出しました。曲げ破壊した {ductile} 体のうち誤検出は {alarms} 体です。"
rules_checked:
  en: "{rules} rules and {inputs} inputs for {kinds} kinds: no errors."
  ja: "{kinds} 種別の規則 {rules} 件、入力項目 {inputs} 件に誤りはありません。"
tests_run:
  en: "{passed} passed, {failed} failed"
  ja: "テスト: 合格 {passed} 件、不合格 {failed} 件"
bad_suffix:
  en: "--out {out}: end the name with one of: {suffixes}."
  ja: "--out {out}: 拡張子は {suffixes} のいずれかにしてください。"
name_structure:
  en: name a structure after the run folder.
  ja: 結果フォルダに続けて、構造物番号を指定してください。
