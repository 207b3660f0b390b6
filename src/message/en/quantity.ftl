## Dimensions, as they stand in a sentence

quantity-plain-number = a plain number
quantity-angle = an angle
quantity-length = a length
quantity-area = an area
quantity-of-angle = a quantity of angle{ $power }
quantity-of-length = a quantity of length{ $power }
quantity-of-both = a quantity of angle{ $angle_power } × length{ $length_power }
