# retrofit serve
title: {en: Seismic retrofit, ja: 橋梁の耐震照査}
other_language: {en: 日本語, ja: English}
serving:
  en: "Open the address above in a browser. Your work is kept in {folder}. Press Ctrl+C to stop."
  ja: "上のアドレスをブラウザで開いてください。作業内容は {folder} に保存されます。終了は Ctrl+C です。"
steps: {en: Steps, ja: 手順}
step_files: {en: Files, ja: ファイル}
step_results: {en: Results, ja: 結果}
step_structure: {en: Members, ja: 部材の照査}
open: {en: Open, ja: 開く}
close: {en: Close, ja: 閉じる}
cancel: {en: Cancel, ja: 中止}
answer_yes: {en: "Yes", ja: はい}
answer_no: {en: "No", ja: いいえ}
unknown: {en: unknown, ja: 不明}
open_by_id:
  en: Choose a bridge in the results, or type its id here. An id that no file has starts a new structure.
  ja: 結果の一覧から橋を選ぶか、構造物番号を入力してください。どのファイルにもない番号は、新しい構造物になります。

# Files
files_heading: {en: Start with the bridge list that you already keep, ja: お手元の橋梁台帳から始められます}
files_lead:
  en: Your files stay on this computer, and are never altered.
  ja: ファイルはこのパソコンの外には送られず、書き換えられることもありません。
drop_here: {en: Drop files here, ja: ここにファイルをドロップ}
drop_formats:
  en: "Ledgers and member tables (Excel, CSV, JSON, GeoJSON, ZIP), overlays and mappings (YAML), boring logs (XML, or a survey's folder or ZIP), J-SHIS grids (CSV, ZIP). Up to {limit} MB each."
  ja: "台帳・部材表（Excel、CSV、JSON、GeoJSON、ZIP）、規則の差し替え・列の対応（YAML）、ボーリング（XML、電子納品のフォルダ・ZIP）、J-SHIS のデータ（CSV、ZIP）。1 件 {limit} MB まで。"
choose_files: {en: Choose files, ja: ファイルを選ぶ}
try_samples: {en: Try the made-up samples, ja: 架空のサンプルで試す}
uploading: {en: "Copying {name}…", ja: "{name} を取り込んでいます…"}
way_files: {en: "See how each column was read, and correct any from a list.", ja: 各列がどう読まれたかを確かめ、違っていれば一覧から選び直します。}
way_results: {en: "See which bridges to look at first, and why, in a list and on a map.", ja: どの橋から対応すべきかを、理由とともに一覧と地図で示します。}
way_structure: {en: "Enter piers and supports from the drawings, for a verdict, a measure and a report.", ja: 図面から橋脚と支承部を入力すると、判定・対策・計算書が得られます。}
file: {en: File, ja: ファイル}
role: {en: Used as, ja: 用途}
how_read: {en: Reading, ja: 読み取り}
role_inventory: {en: Ledger or members, ja: 台帳・部材表}
role_hazard: {en: Hazard grid, ja: 地震ハザード}
role_boring: {en: Boring log, ja: ボーリング}
folder_without_logs:
  en: "The folder {name} holds no boring log as XML. Drop other files one by one."
  ja: "フォルダ {name} にボーリングの XML がありません。ほかのファイルは個別にドロップしてください。"
role_overlay: {en: Overlay, ja: 規則の差し替え}
role_mapping: {en: Mapping, ja: 列の対応}
role_correction: {en: Your column corrections, ja: 修正した列の対応}
role_checked: {en: Sign-offs of rules, ja: 規則の照合記録}
role_signed: {en: Sign-offs entered in this app, ja: 画面で入力した照合記録}
role_members: {en: Entered in this app, ja: 画面で入力した部材}
role_options: {en: Other ways to assess, ja: 照査の条件}
role_programme: {en: The programme's form, ja: 計画の入力内容}
hazard_later: {en: Read during the run, ja: 実行時に読み取ります}
rows_read: {en: "Rows: {count}", ja: "{count} 行"}
waits_for_another: {en: Correct the file that is marked in red first, ja: 先に、赤字のファイルを直してください}
is_readable: {en: Readable, ja: 読み取れます}
check_columns: {en: Check columns, ja: 列を確認}
remove: {en: Remove, ja: 外す}
remove_it:
  en: "Leave {name} out of future runs? You can restore it under “Earlier versions”."
  ja: "{name} を今後の実行から外しますか。ファイルは「以前の版」から戻せます。"
replace: {en: Replace, ja: 差し替える}
name_taken:
  en: "Another file is already called {name}. Replace it? You can restore the other under “Earlier versions”."
  ja: "同じ名前で内容の異なるファイル {name} があります。差し替えますか。前のファイルは「以前の版」から戻せます。"
repeats_bridges:
  en: "{new} repeats {count} of the {total} bridges of {old}."
  ja: "{new} には、{old} の {total} 橋のうち {count} 橋と同じ橋があります。"
other_bridges:
  en: "If it replaces {old}, the other {rest} are no longer assessed from that file."
  ja: "差し替えると、{old} の残りの {rest} 橋は使われなくなります。"
repeats_members:
  en: "{new} repeats {count} of the {total} members of {old}. A member that is in both files cannot be assessed."
  ja: "{new} には、{old} の {total} 部材のうち {count} 部材と同じ番号の部材があります。両方のファイルにある部材は判定できません。"
other_members:
  en: "If it replaces {old}, the other {rest} members of that file are no longer assessed."
  ja: "差し替えると、{old} の残りの {rest} 部材は照査されなくなります。"
replace_it:
  en: "Does it replace {old}? You can restore that file under “Earlier versions”."
  ja: "{old} を差し替えますか。差し替えた場合、前のファイルは「以前の版」から戻せます。"
has_samples: {en: The made-up samples are assessed with every other file here., ja: 架空のサンプルが入っています。ほかのファイルと一緒に照査されます。}
samples_would_mix:
  en: The made-up samples are still here, and would be ranked among your bridges. Remove them?
  ja: 架空のサンプルが残っています。このままでは、お手元の橋と一緒に順位付けされます。サンプルを外しますか。
members_go_too:
  en: Members that you entered for a sample bridge go with the samples, and “Earlier versions” restores them together.
  ja: サンプルの橋に入力した部材はサンプルと一緒に外れ、「以前の版」からまとめて戻せます。
remove_samples: {en: Remove the samples, ja: サンプルを外す}
keep_samples: {en: Keep them, ja: 残す}
earlier_versions: {en: Earlier versions, ja: 以前の版}
earlier_help:
  en: Whatever was replaced, saved over or removed is kept. When you restore a version, the present one is listed here in turn.
  ja: 差し替え・上書き・取り外しの前の内容は、すべて残っています。以前の版に戻すと、現在の内容がこの一覧に加わります。
used_until: {en: Used until, ja: 変更日時}
restore: {en: Restore, ja: この版に戻す}
is_in_use: {en: Same as now, ja: 現在と同じ}
newer_versions: {en: ← Newer, ja: ← 新しい版}
older_versions: {en: Older →, ja: 古い版 →}
no_such_version: {en: That earlier version is no longer in the workspace., ja: その版は作業フォルダにありません。}
keep_both: {en: Use both, ja: 両方を使う}
run: {en: Run the assessment, ja: 照査を実行}
results_are_current: {en: See the results of these files, ja: このファイルの結果を見る}
presets: {en: Other ways to assess, ja: 照査の条件を変える}
preset_cheapest: {en: "Choose the cheapest measure (needs prices, from an overlay)", ja: 最も安い工法を選ぶ（単価を規則の差し替えで与えた場合）}
preset_cutoff_only: {en: "Size for the cut-off alone. The base is unchecked, so no pier is OK", ja: 段落し部だけを対象とする（基部を照査しないため、橋脚は OK になりません）}
preset_era: {en: "Fill blanks with ranges typical of the design era, for an indicative result only", ja: 空欄を設計年代の典型的な範囲で補う（参考値のみで、判定は確定しません）}
preset_jra2002: {en: Use the 2002 edition of the highway specifications throughout, ja: 平成14年版の道路橋示方書で通して照査する}
preset_kosa: {en: "Use Kosa and Suzuki's ductility wherever it is lower", ja: 幸左・鈴木のじん性率の方が小さいときは、それを用いる}
where_kept: {en: Where the work is kept, ja: 作業内容の保存先}
where_kept_help:
  en: Everything is in this folder, as ordinary files. Copy it to make a backup or to hand the work on.
  ja: すべて通常のファイルとしてこのフォルダにあります。控えや引き継ぎには、フォルダごと複製してください。
same_command: {en: "In that folder, this command gives the same tables:", ja: このフォルダで次のコマンドを実行しても、同じ結果表が得られます。}
template: {en: Blank member tables (Excel), ja: 部材表の様式（Excel）}

# Columns
columns_lead:
  en: Compare each column's examples with what it was read as. A correction changes that column alone, and also serves later files of this layout.
  ja: 値の例を見て、各列が正しい項目として読まれているか確かめてください。修正はその列だけに効き、同じ様式のファイルに次回も使われます。
say_columns:
  en: If the headers were not recognised, say what each column is. At least the structure's id is needed.
  ja: 見出しを判別できなかった場合は、各列がどの項目かを選んでください。少なくとも構造物番号が必要です。
columns_read: {en: "Columns that are read: {count}", ja: "読み取る列：{count}"}
columns_unread: {en: "Columns that are only copied to the results: {count}", ja: "判定に使わず、結果に転記するだけの列：{count}"}
columns_empty: {en: "Empty columns: {count}", ja: "空の列：{count}"}
by_headers: {en: By their standard headers, ja: 標準の見出しで読み取りました}
by_vocabulary: {en: Recognised from their headers and values, ja: 見出しと値から自動で判別しました}
by_mapping: {en: By a mapping, ja: 列の対応に従いました}
by_saved: {en: "By the saved mapping {name}", ja: "保存した列の対応 {name} に従いました"}
read_sheet: {en: Read this sheet, ja: このシートを読む}
sheet_not_read:
  en: This sheet is not read, as its headers were not recognised. If it lists bridges, say what each column is.
  ja: 見出しを判別できないため、このシートは読み取っていません。橋の一覧であれば、各列がどの項目かを選んでください。
header_rows: {en: "Header rows: {rows}", ja: "見出しの行：{rows}"}
header_rows_help:
  en: Tick the rows that head the columns, without any title. If you change them, save before you choose the columns.
  ja: 列の見出しの行に印を付けてください（表題は含めません）。変えたときは、保存してから各列の項目を選びます。
bad_header_rows:
  en: "Choose up to {limit} header rows, one below another, within the first {within} rows and above the data. Nothing was saved."
  ja: "見出しは、先頭 {within} 行のうちデータより上の、連続する {limit} 行までを選んでください。修正は保存していません。"
say_values: {en: What each value means, ja: 値の意味を指定}
as_usual: {en: (automatic), ja: （自動）}
a_blank: {en: (blank), ja: （空欄）}
a_row_is: {en: Each row is, ja: 1 行の内容}
column: {en: Col., ja: 列}
header: {en: Header, ja: 見出し}
filled: {en: Filled, ja: 記入数}
examples: {en: Examples → as read, ja: 値の例 → 読み取った値}
read_as: {en: Read as, ja: 読み取る項目}
unit: {en: Unit, ja: 単位}
choose_unit: {en: "Choose the unit of this column's numbers.", ja: この列の数値の単位を選んでください。}
not_read: {en: (not read), ja: （使わない）}
apply: {en: Save corrections, ja: 修正を保存}
not_applied: {en: Corrections are not saved yet, ja: 修正はまだ保存されていません}
id_structure_id: {en: Structure id, ja: 構造物番号}
id_member_id: {en: Member id, ja: 部材番号}
id_kind: {en: Kind of member, ja: 部材種別}
id_name: {en: Name of the structure, ja: 構造物名}
id_element_id: {en: Element id, ja: 部位番号}
id_analysis: {en: Name of the analysis, ja: 解析名}
id_route: {en: Route, ja: 路線名}
needs_id_column: {en: One column must be read as the structure id. Nothing was saved., ja: いずれかの列を構造物番号にしてください。修正は保存していません。}
id_column_stays:
  en: "“{column}”: in a table with the standard headers, the ids and the kind cannot move. Change the header in the file."
  ja: "「{column}」：標準の見出しの表では、構造物番号・部材番号・部材種別の列を変更できません。ファイルの見出しを直してください。"
correction_fails: {en: "The file cannot be read that way, so nothing was saved: {cause}", ja: "この対応ではファイルを読めないため、保存していません：{cause}"}
correction_unused:
  en: "“{column}” would not be read as you chose, so nothing was saved. Check whether another column or saved mapping takes its place."
  ja: "「{column}」が選んだとおりに読まれないため、保存していません。ほかの列や保存済みの列の対応と重なっていないか確かめてください。"

# Problems
problems: {en: Problems in the input, ja: 入力の問題}
no_problems: {en: None were found., ja: 問題はありません。}
problems_in: {en: "Problems in {name}", ja: "{name} の問題"}
problems_help:
  en: A row with an error gets no verdict. Correct the cell in your file and drop the file in again. A row with a warning is assessed.
  ja: エラーのある行は判定されません。元のファイルのセルを直して、もう一度ドロップしてください。注意の行は判定されます。
row: {en: Row, ja: 行}
whole_row: {en: The whole row, ja: 行全体}
is_error: {en: Error, ja: エラー}
is_warning: {en: Warning, ja: 注意}
is_skipped: {en: Skipped, ja: 読み飛ばし}
count_error: {en: "Errors: {count}", ja: "エラー {count} 件"}
count_warning: {en: "Warnings: {count}", ja: "注意 {count} 件"}
count_skipped: {en: "Rows skipped: {count}", ja: "読み飛ばし {count} 行"}
more_problems: {en: "{count} more are in the workbook of the results.", ja: "ほかの {count} 件は、結果の Excel ファイルにあります。"}

# Jobs
stage_starting: {en: Starting…, ja: 準備しています…}
stage_reading_files: {en: Reading…, ja: 読み取っています…}
stage_listing_results: {en: Making the list…, ja: 一覧を作っています…}
stage_writing_reports: {en: Writing reports…, ja: 計算書を作っています…}
stage_writing_the_workbook: {en: Writing the workbook…, ja: Excel ファイルを作っています…}
stage_packing: {en: Packing the ZIP…, ja: ZIP にまとめています…}
cancelled: {en: Cancelled. Your files and earlier results are as they were., ja: 中止しました。ファイルと以前の結果はそのままです。}
worker_died:
  en: The calculation stopped before it was done. The terminal that started the app may show why. Your files and earlier results are as they were. Try again.
  ja: 計算が途中で止まりました。アプリを起動したターミナルに原因が表示されている場合があります。ファイルと以前の結果はそのままです。もう一度お試しください。
worker_killed:
  en: The calculation stopped before it was done, perhaps for lack of memory. Your files and earlier results are as they were. Try again.
  ja: 計算が途中で止まりました。メモリー不足の可能性があります。ファイルと以前の結果はそのままです。もう一度お試しください。
busy: {en: "Another job is under way, perhaps in another tab. Wait for it, or reload this page to cancel it.", ja: 別の処理が実行中です。終わるのを待つか、このページを再読み込みして中止してください。}
nothing_to_assess: {en: There is no ledger or member table yet., ja: 台帳や部材表がまだありません。}

# Results
no_results: {en: No results yet, ja: まだ結果がありません}
no_results_help: {en: "Add a ledger or a member table, and run the assessment.", ja: 台帳か部材表を取り込んで、照査を実行してください。}
back_to_files: {en: Go to the files, ja: ファイルの画面へ}
run_of: {en: Run, ja: 実行日時}
outdated: {en: The input or the sign-offs have changed since this run., ja: この実行の後で入力か照合記録が変わっています。}
run_again: {en: Run again, ja: 再実行}
rules_changed: {en: "Rules changed by: {names}", ja: "規則を変更：{names}"}
workbook: {en: Workbook (Excel), ja: 結果一覧（Excel）}
archive: {en: Whole run (ZIP), ja: 成果一式（ZIP）}
pdf: {en: Report (PDF), ja: 計算書（PDF）}
report_page: {en: Read the report, ja: 計算書を画面で見る}
enter_members: {en: Enter piers and supports, ja: 橋脚・支承部を入力}
edit_members: {en: Open its members, ja: 部材を開く}
explaining: {en: Working out the explanation…, ja: 判定の根拠をまとめています…}

# Members
members: {en: Members, ja: 部材}
views: {en: Views, ja: 表示}
whole: {en: Whole structure, ja: 橋全体}
ledger_tab: {en: Ledger, ja: 台帳}
other_kind: {en: Other, ja: その他}
add_heading: {en: Go on to assess this bridge, ja: この橋の照査へ進む}
add_first:
  en: Only its members can show that a bridge is safe. Start with the deck. Type its spans and bearings from the general drawing, then click each pier in the side view.
  ja: 安全かどうかは、部材を照査して初めて分かります。まず上部構造を追加して一般図の支間割と支承条件を入力し、側面図の橋脚をクリックして諸元を入力してください。
side_view: {en: Side view, ja: 側面図}
side_view_help: {en: "Click a pier, a bearing or a girder to fill it in.", ja: 橋脚・支承・桁をクリックすると入力できます。}
side_view_waits: {en: "The side view appears once the spans, substructures and bearings fit each other.", ja: 支間割・下部構造・支承条件の数が合うと、側面図を表示します。}
seat_of: {en: "Bearings of {deck} on {name}", ja: "{name} 上の {deck} の支承部"}
laid_out:
  en: "This line takes its values from the deck {deck}. Fill in only what differs here. Until then it is not saved as a row."
  ja: "この支承線は上部構造 {deck} の値を用います。異なる項目だけを入力してください。入力するまで、行としては保存しません。"
deck_is_described: {en: OK means only that the deck is described in full., ja: OK は上部構造の入力がそろったことだけを表します。}
its_lines: {en: Its support lines, ja: 支承部}
offer: {en: "Use {value}", ja: "{value} とする"}
from_the_decks: {en: Worked out from the decks, ja: 上部構造から求めた値}
as_typed: {en: "{value} (typed)", ja: "{value}（入力値）"}
overrides: {en: Values in place of those from the decks, ja: 上部構造から求めた値に代える入力}
find_field: {en: Find a field, ja: 項目を探す}
duplicate: {en: Duplicate, ja: 複製}
delete: {en: Delete, ja: 削除}
delete_it: {en: "Delete {name}?", ja: "{name} を削除しますか。"}
revert: {en: Back to the original, ja: 元の値に戻す}
revert_it: {en: "Drop the changes to {name}, and use the uploaded row again?", ja: "{name} の変更を取り消して、取り込んだファイルの行に戻しますか。"}
comes_from: {en: "From row {row} of {file}. Changes are saved apart from that file.", ja: "{file} の {row} 行です。変更は元のファイルとは別に保存します。"}
replaces: {en: "Used in place of row {row} of {file}.", ja: "{file} の {row} 行の代わりに用います。"}
overtaken:
  en: The uploaded row has changed since it was edited here. Go back to the original, or keep these values.
  ja: ここで編集した後に、取り込んだファイルの行が変わりました。元の値に戻すか、この画面の値を用いるかを選んでください。
keep_mine: {en: Keep these values, ja: この画面の値を用いる}
locked:
  en: "Row {row} of {file} cannot be edited here, because a copy of it would be read differently. Correct that file, and drop it in again."
  ja: "{file} の {row} 行は、写すと読み方が変わるため、ここでは編集できません。元のファイルを直して、もう一度ドロップしてください。"
form_hint:
  en: "* usually needed. A blank is unknown, never 0. Type as on the drawing: D29@125, 2-D16@300, SD295, or 1.8 m."
  ja: "* は通常必要な項目です。空欄は「不明」で、0 とは扱いません。D29@125 2段、2-D16@300、SD295、1.8 m のように図面どおり入力できます。"
required: {en: Usually needed, ja: 通常は必要}
for_example: {en: "e.g. {value}", ja: "例 {value}"}
allowed: {en: "Range: {range}.", ja: "範囲：{range}。"}
if_blank: {en: "If blank: {value}.", ja: "空欄のとき：{value}。"}
in_the_rules: {en: "In the rules: {value}.", ja: "規則の値：{value}。"}
help_member_id: {en: "Such as P1 for a pier, or A1 for the bearings on an abutment.", ja: 橋脚は P1、橋台上の支承部は A1 など。}
help_name: {en: One row may give it for all., ja: いずれか 1 行にあれば足ります。}
help_element_id: {en: "Rows with the same one are one physical member, and get one measure.", ja: 同じ番号の行は 1 つの部材として、同じ対策を求めます。}
is_missing: {en: needed, ja: 要入力}
is_taken_as: {en: "{value} (derived)", ja: "{value}（他の欄から）"}
missing: {en: "Still needed ({count})", ja: "未入力 {count} 項目"}
group_error: {en: "errors: {count}", ja: "エラー {count}"}
group_warning: {en: "needed: {count}", ja: "要入力 {count}"}
group_given: {en: "filled: {count}", ja: "入力済み {count}"}
other_columns: {en: Names and other columns, ja: 名称・その他の列}
topic_other: {en: Further facts, ja: その他の条件}
topic_inputs: {en: Forces and further facts, ja: 断面力・その他の諸元}
topic_added_layer: {en: Jackets that are already built, ja: 施工済みの巻立て・増厚}
topic_jacket: {en: Jackets that are already built, ja: 施工済みの巻立て・増厚}
topic_sheet: {en: Fibre sheets that are already bonded, ja: 施工済みの連続繊維シート}
topic_wrap: {en: Fibre sheets that are already bonded, ja: 施工済みの連続繊維シート}
topic_foundation: {en: Design conditions and foundation, ja: 設計条件・基礎}
topic_conditions: {en: Design conditions and foundation, ja: 設計条件・基礎}
topic_piles: {en: Piles in detail, ja: 杭の詳細}
topic_river: {en: Site and river, ja: 施工条件・河川}
topic_site: {en: Site and river, ja: 施工条件・河川}
topic_bars: {en: Main bars in detail, ja: 主鉄筋の詳細}
topic_cutoff: {en: Main bars in detail, ja: 主鉄筋の詳細}
topic_hoops: {en: Hoops in detail, ja: 帯鉄筋の詳細}
topic_directions: {en: Across the bridge, ja: 橋軸直角方向の値}
topic_scope: {en: Unusual piers, ja: 特殊な橋脚}
topic_crossing: {en: Road and crossing, ja: 路線・交差物}
topic_ground: {en: Ground, ja: 地盤}
topic_hazard: {en: Hazard, ja: 地震ハザード}
topic_unseating: {en: Unseating, ja: 落橋に関する条件}
view_checks: {en: Drawing and checks, ja: 図と照査}
view_trial: {en: Try a measure or a limit, ja: 対策・制限値を試す}
view_ground: {en: Ground, ja: 地盤}
view_answer: {en: The whole structure and its reasons, ja: 橋全体と判定の根拠}
check: {en: Check (demand / limit), ja: 照査項目（応答値 / 制限値）}
try_what: {en: Choose a value to try, ja: 試す項目を選ぶ}
try_add: {en: Add, ja: 追加}
try_clear: {en: Clear the trial, ja: 試行をやめる}
try_preset: {en: "Try: {title}", ja: "{title}を試す"}
try_sizes: {en: Sizes of measures, ja: 対策の寸法}
try_site: {en: Site and river, ja: 施工条件・河川}
try_limits: {en: Limits and prices that an owner sets, ja: 管理者が定める制限値・単価}
try_constants: {en: Constants of the standards, ja: 基準類の定数}
try_inputs: {en: Other inputs, ja: その他の入力値}
as_entered: {en: As entered, ja: 入力のまま}
as_tried: {en: As tried, ja: 試した場合}
measures_as_tried: {en: The measures with these values, ja: 試した値での工法比較}
measures_as_entered: {en: The measures as entered, ja: 入力のままでの工法比較}
what_moved: {en: Quantities that changed, ja: 変化した量}
nothing_moved: {en: The quantities that decide this member are unchanged., ja: この部材の判定を決める量は変わりません。}
save: {en: Save, ja: 保存}
save_and_run: {en: Update the results, ja: 結果に反映}
is_saved: {en: All saved, ja: 保存済み}
unsaved: {en: Not saved yet, ja: 未保存の変更あり}
changed_elsewhere:
  en: "{name} was changed in another tab or program after this page was opened, so nothing was saved."
  ja: "このページを開いた後に、{name} が別のタブまたはプログラムで変更されたため、保存していません。"
which_to_keep:
  en: If you overwrite it, the other version is kept under “Earlier versions” on the page “Files”. Loading it discards this page's changes.
  ja: 上書きすると、相手の内容はファイルの画面の「以前の版」に残ります。読み込むと、このページの変更は失われます。
overwrite: {en: Overwrite, ja: 上書きする}
load_theirs: {en: Load the other, ja: 相手の内容を読み込む}
no_rows_yet: {en: There is no member yet., ja: 部材がまだありません。}
needs_id: {en: Give the id of a structure., ja: 構造物番号を入力してください。}
unusable_rows: {en: "“{name}” or one of its member ids cannot be kept in a table. Choose another.", ja: "「{name}」またはその部材番号は、表に保存できません。別の番号にしてください。"}
rows_elsewhere:
  en: "{name}, listed as “Entered in this app”, has rows of this structure that the form cannot show, though a run reads them. On the page “Files”, remove it, download it from “Earlier versions”, and drop it in."
  ja: "「画面で入力した部材」の {name} にこの構造物の行があります。照査には使われますが、この画面には表示できません。ファイルの画面でそのファイルを外し、「以前の版」からダウンロードして、ドロップし直してください。"
members_file_changed:
  en: "{name}: its first row must name every column once, with structure_id, member_id and kind. Correct it, or remove it on the page of files."
  ja: "{name}：1 行目には、structure_id・member_id・kind を含むすべての列名が 1 回ずつ必要です。直すか、ファイルの画面で外してください。"

# Refusals
cannot_show: {en: This page cannot be shown, ja: このページを表示できません}
forbidden:
  en: Refused. Use the whole address that `retrofit serve` printed. It changes at every start.
  ja: アクセスできません。retrofit serve が表示したアドレスをそのまま開いてください。アドレスは起動のたびに変わります。
unreachable:
  en: The app does not answer. If it was stopped or restarted, open the new address that it printed. What was saved is safe.
  ja: アプリが応答しません。終了や再起動をした場合は、新しく表示されたアドレスを開いてください。保存した内容は残っています。
too_large: {en: "It is larger than {limit} MB. Split it, or pack it into a ZIP.", ja: "{limit} MB を超えています。分割するか、ZIP に圧縮してください。"}
outside: {en: "{name} leads outside the workspace, so it is not used. If it is a link, put a copy in its place.", ja: "{name} は作業フォルダの外を指すため、使えません。リンクであれば、実体の複製に置き換えてください。"}
no_such_file: {en: "The workspace has no file {name}.", ja: "作業フォルダに {name} はありません。"}
no_such_run: {en: "The workspace has no run {name}.", ja: "作業フォルダに実行結果 {name} はありません。"}
no_such_kind: {en: "“{name}” is not a kind of member.", ja: "「{name}」という部材種別はありません。"}
no_such_job: {en: That job is no longer known. Start it again., ja: その処理の記録はもうありません。やり直してください。}
no_such_page: {en: There is no such page., ja: そのページはありません。}
bad_request: {en: "The request cannot be read: {place} {cause}", ja: "要求を読み取れません：{place} {cause}"}
bad_options: {en: "{name} is damaged. Delete it to go back to the standard rules.", ja: "{name} が壊れています。削除すると標準の規則に戻ります。"}
unexpected: {en: "The app failed unexpectedly: {cause}", ja: "予期しないエラーが起きました：{cause}"}
stopped: {en: The app is stopping., ja: アプリを終了しています。}
port_taken: {en: "--port {port}: it is in use, or not allowed. Choose another, or leave it out.", ja: "--port {port}：使用中か、許可されていません。別の番号にするか、指定を省いてください。"}
workspace_taken:
  en: "{name}: another `retrofit serve` is using this workspace. Use its address, or stop it."
  ja: "{name}：この作業フォルダは別の retrofit serve が使用中です。そのアドレスを開くか、終了してください。"
step_plan: {en: Programme, ja: 補強計画}
step_rules: {en: Rules, ja: 規則}
