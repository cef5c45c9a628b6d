# What the app says in place of a message that speaks of the command line. Each key is that message's own.
archive.holds_a_grid:
  en: "{file}: {name} is a J-SHIS grid. Unpack the ZIP, and drop in the grid and the ledgers as separate files."
  ja: "{file}: {name} は J-SHIS のメッシュデータです。ZIP を展開し、台帳とは別のファイルとして取り込んでください。"
audit.unreproduced:
  en: its stored results do not follow from its stored inputs in this release. Run the assessment again
  ja: このバージョンでは、保存された入力から保存された結果を再現できません。照査を実行し直してください
explain.see_list: &see_rules
  en: The page “Rules” lists them.
  ja: 「規則」の画面で一覧を確認してください。
rule.see_rules: *see_rules
run.see_rules: *see_rules
file.cut_cells:
  en: "In the workbook, {count} cell(s) of the column '{column}' of {table} are cut to Excel's {limit} characters, the first in row {row}. “Whole run (ZIP)” has them whole."
  ja: "Excel ファイルでは、{table} の列「{column}」の {count} 個のセル（最初は {row} 行目）を上限の {limit} 文字で切りました。全文は「成果一式（ZIP）」にあります。"
mapping.no_header:
  en: "{place}: the headers were not recognised. Under “Check columns”, say what each column is. A bridge list needs a number or a name (橋梁番号, 橋梁名) and a fact such as 架設年 or 橋長. A member table needs {required}, and this has no column {absent}."
  ja: "{place}: 見出しを判別できません。「列を確認」で、各列がどの項目かを選んでください。橋梁一覧には、番号または名称（橋梁番号、橋梁名）と架設年・橋長などの諸元が必要です。部材表には {required} が必要ですが、列 {absent} がありません。"
run.locked:
  en: "{folder}: another program is writing to this run. Wait for it, and try again."
  ja: "{folder}: 別のプログラムがこの実行結果に書き込み中です。終了を待って、やり直してください。"
run.no_run_folder:
  en: "{folder}: this run's record is missing. Press “Run the assessment” to make a new one."
  ja: "{folder}: この実行の記録がありません。「照査を実行」で作り直してください。"
run.not_ours:
  en: "{path}: this file was put among the run's results by something else. Move it, or press “Run the assessment” to make a new run."
  ja: "{path}: 実行結果の中に、このアプリが作成したものではないファイルがあります。移動するか、「照査を実行」で作り直してください。"
run.process_killed:
  en: its process was killed, perhaps for lack of memory. Close other programs, and try again.
  ja: 作成中のプロセスが強制終了されました。メモリ不足の可能性があります。ほかのプログラムを閉じて、やり直してください。
run.see_structures:
  en: The page “Results” lists them.
  ja: 「結果」の画面で一覧を確認してください。
