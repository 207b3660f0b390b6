## Moments

sky-moment = a moment in quotes
sky-moment-help = Write a moment as "1987-04-10 19:21:00" in UTC, or with its zone: "1987-04-10 22:21:00 +03:00".
sky-moment-without-quotes = A date and time stand in quotes
sky-unreadable = This is not written as a moment
sky-one-date-help = Write the date as { $date }.
sky-two-dates = This date has two readings
sky-two-dates-help = Write the year, the month and the day: { $first } or { $second }.
sky-no-date = The calendar has no such day
sky-no-date-help = The order is year, month, day.
sky-no-time = The clock has no such time
sky-no-time-help = A day runs from 00:00:00 to 23:59:59.
sky-no-zone = What follows the time is not a zone
sky-no-zone-help = Use the 24-hour clock, and give the zone as hours ahead of UTC, from -12:00 to +14:00. A name such as EST or MSK can mean several zones.
sky-no-leap-second = This minute had no such second
sky-no-leap-second-help = Second 60 exists only at 23:59 UTC on a day with a leap second, such as 2016-12-31.
sky-outside-years = The sky is computed only for the years { $first } to { $last }
sky-outside-years-help = For another year, take the sidereal time and the apparent place from its almanac.
sky-dut1-too-great = UT1 − UTC is at most { $limit } s at this date
sky-dut1-too-great-help = Give it in seconds, as in dut1: -0.25. It is neither ΔT nor the count of leap seconds.

## What is assumed, on the form

sky-no-dut1 = UT1 − UTC is taken as zero, so the sidereal time may be off by up to 0.9 s (13.5″).
sky-before-utc = A moment before 1960 is taken as Universal Time, counted from midnight, in the Gregorian calendar.
sky-delta-t = For the Sun's place, TT − UT is taken as { $seconds } s.
sky-future-dut1 = After { $year }, UT1 − UTC may be over 0.9 s, and is taken as zero. Give it as dut1.
sky-future-sun = Leap seconds after { $year } are unknown. Each would move the Sun by 0.04″.

## Stars

sky-declination-past-pole = A declination is at most 90°, north or south
sky-declination-past-pole-help = The right ascension comes first, then the declination.
sky-proper-motion-too-great = No star moves so far in a year
sky-parallax-too-great = No star has a parallax over 1″
sky-milliarcseconds-help = Catalogues give it in milliarcseconds: write 44.48 mas.
