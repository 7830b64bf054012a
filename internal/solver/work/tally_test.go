package work_test

import (
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestCollectSpendsEachTallyOnce(t *testing.T) {
	t.Parallel()
	meter := work.NewMeter(t.Context(), 1_000_000, nil)
	a, b := 3, 4
	meter.Collect(&a, &b)
	testenv.MustEqual(t, "within the limit", true, meter.Collect(&a, &b), meter.Err())
	testenv.MustEqual(t, "steps", 7, meter.Spent(), nil)
	a = 1_000_000
	testenv.MustEqual(t, "past it", false, meter.Collect(&a), nil)
}
