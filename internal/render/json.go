package render

import (
	"encoding/json"
	"fmt"
	"io"

	"terraform-provider-coreplan/internal/results"
)

// JSON writes the results of a plan or a curve.
func JSON[T results.Plan | results.Curve](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(value); err != nil {
		return fmt.Errorf("writing JSON: %w", err)
	}
	return nil
}
