title "Lesson 9. A spherical triangle"

## Two sides and the angle between them are known. The cosine rule gives the third side, and the cotangent rule the
## other angles. On a sphere the angles make more than 180°, and the excess measures the area.

given a = 47°15′20″ vary 35° to 60° step 10″
given b = 63°40′50″ vary 50° to 75° step 10″
given C = 78°22′10″ vary 60° to 110° step 10″

k = cos a cos b + sin a sin b cos C -> fixed(6) # cos c
c = acos(k) -> dms(0)
A = atan2(sin C, sin b ctg a - cos b cos C) -> dms(0)
B = atan2(sin C, sin a ctg b - cos a cos C) -> dms(0)
ε = A + B + C - 180° -> dms(0)                  # the spherical excess

section "Control: the sine rule"
check sin A / sin a ≈ sin C / sin c within 0.00001
check sin B / sin b ≈ sin C / sin c within 0.00001
