# The order of the calculation in a report.
workings:
  deck:
    steps:
      - title: {en: Weight, ja: 重量}
        concludes: [deck.length, deck.load]
      - title: {en: Natural periods, ja: 固有周期}
        concludes: [deck.period_along, deck.plan_stiffness, deck.period_across]
