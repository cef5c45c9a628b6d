# A bridge whose verdict is withheld quotes the cells that were taken to state a fact in words.
statements:
  quoted_remarks:
    column: reason
    sentence: 12
    first_of:
      - when: member_verdict == "out_of_range" or member_verdict == "needs_data" or (member_verdict == "ok" and bridge.is_open)
        en: "noted in the rows: {quoted}"
        ja: "考慮した記載：{quoted}"
