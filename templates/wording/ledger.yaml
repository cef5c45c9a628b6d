future_year: {en: is a year that has not come yet, ja: 未来の年である}
header_hints:
  en: This column was not read, but may mean {input} ({title}). A bridge that it may mark cannot be low until you say what the column is.
  ja: この列は読み込んでいないが、{input}（{title}）を指す可能性がある。列の意味を指定するまで、該当しうる橋は優先度低としない。
cells_hint:
  en: This column was not read. Its cells look like {input} ({title}), which no other column gives. If it is that, say so.
  ja: この列は読み込んでいない。値が {input}（{title}）に似ており、他の列にその記載がない。該当する場合は列の意味を指定すること。
blanks:
  en: This cell is blank, in a column that is otherwise filled ({count} in all). What belongs there could raise the class.
  ja: ほぼ記入済みの列であるが、この欄は空欄である（全 {count} 件）。記載によっては区分が上がりうる。
