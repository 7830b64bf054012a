package queue

// Partition reorders values so that values[k] is where sorting would put it, with none greater before it.
// Any two values differ by less than the largest int64.
func Partition(values []int64, k int) {
	for len(values) > 1 {
		a, b, c := values[0], values[len(values)/2], values[len(values)-1]
		pivot := max(min(a, b), min(max(a, b), c))
		below := moveBelow(values, pivot)
		if k < below {
			values = values[:below]
			continue
		}
		if below == 0 {
			below = moveBelow(values, pivot+1)
			if k < below {
				return
			}
		}
		values = values[below:]
		k -= below
	}
}

// moveBelow moves the values below a limit to the front, without a branch, and counts them.
func moveBelow(values []int64, limit int64) (count int) {
	for i, value := range values {
		values[i], values[count] = values[count], value
		count -= int((value - limit) >> 63)
	}
	return count
}
