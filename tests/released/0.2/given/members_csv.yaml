recognised_by:
- structure_id
- member_id
- kind
- trestle_axis
- trestle_load
- trestle_load_crosswise
- trestle_legs
- trestle_rakers
- trestle_rot
- 角材
- rests_on
- walkway_ledge
- footway_rise
- daily_walkers
- trestles_on_record
- trestle_rott
rename:
  角材: trestle_timber [cm]
