package provider

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/results"
)

func TestTheLimitGoesByTheEncodedSize(t *testing.T) {
	t.Parallel()
	names := results.Plan{Cores: slices.Repeat([]string{strings.Repeat("n", 1000)}, 100)}
	values := resultValues(t.Context(), names)
	for limit, fits := range map[int]bool{100_000: false, 101_000: true, 1 << 20: true} {
		if _, err := encode(planType().TerraformType(t.Context()), values, limit); errors.As(err, new(sizeError)) == fits {
			t.Errorf("under a limit of %d bytes: %v", limit, err)
		}
	}
}
