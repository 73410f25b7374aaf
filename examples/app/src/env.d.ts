// Loose types for imports of templates, for tools other than `pugm check`.
import "pugm/client";
