# The form of retrofit serve
doubted_values: {en: Doubted values, ja: 確認が必要な値}
is_doubted: {en: doubted, ja: 要確認}
group_doubt: {en: "doubted: {count}", ja: "要確認 {count}"}
it_is_right: {en: The value is right, ja: この値で正しい}

trial_help:
  en: What you try here applies to this member only. It is never saved, and reaches no result or report. A measure is built and checked as in a run, with the other members' measures in place.
  ja: ここで試す値はこの部材だけに適用されます。保存されず、結果や計算書にも入りません。対策は照査の実行と同じ方法で、ほかの部材の対策も施工したものとして照査します。
trying: {en: "Trying: {title}. Change any size. The rest is worked out as in a run.", ja: "試行中：{title}。寸法は変更できます。ほかの値は照査の実行と同じ方法で求めます。"}
unbuildable: {en: "A run would not choose this size, as this is not shown to hold: {title}.", ja: "「{title}」を満たすと確認できないため、照査の実行ではこの寸法は選ばれません。"}
ruled_out: {en: "A run would rule this measure out: {title}.", ja: "「{title}」のため、照査の実行ではこの工法は除外されます。"}
not_offered: {en: "A run offers this measure only where this holds: {title}.", ja: "照査の実行では、この工法は「{title}」の場合に限り候補になります。"}

namesakes:
  en: "No structure has the id {id}, but one differs from it only in how it is typed. Open that one, or go on below to start a new structure."
  ja: "構造物番号 {id} はありませんが、大文字・小文字や全角・半角だけが異なる構造物があります。そちらを開くか、このまま新しい構造物として入力してください。"
open_namesake: {en: "Open {name}", ja: "{name} を開く"}

stale:
  en: This structure or the rules were changed in another tab or program after this page was opened. A report would not show the values on this page.
  ja: このページを開いた後に、この構造物または規則が別のタブやプログラムで変更されました。計算書はこの画面の値とは異なるものになります。
reload: {en: Show the current values, ja: 最新の内容を表示}

uploaded_now: {en: Uploaded now, ja: 新しいファイル}
edited_here: {en: Here, ja: この画面}
take_value: {en: Use this value, ja: この値を用いる}
take_uploaded: {en: Use the uploaded row, ja: ファイルの行を用いる}
gone:
  en: The uploaded row that this one replaced is no longer in any file. This one is still assessed. Delete it, or keep it as a row of its own.
  ja: この行の元になった行は、どのファイルにもなくなりました。この行は引き続き照査されます。削除するか、この画面で入力した行として残すかを選んでください。
keep_gone: {en: Keep it, ja: 残す}
needs_choice: {en: file changed, ja: ファイル変更}
