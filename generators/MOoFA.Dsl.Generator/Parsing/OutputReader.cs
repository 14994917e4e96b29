using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Reads and numbers the objectives and constraints.</summary>
internal static class OutputReader
{
    public static List<OutputModel> Read(ProblemScope scope, NameTable names)
    {
        List<OutputModel> outputs = [];
        int objectives = 0;
        int constraints = 0;
        foreach (MarkedMethod method in scope.Methods)
        {
            if (!method.IsOutput || method.Name.Length == 0 || names.MethodNamed(method.Name) != method)
            {
                continue;
            }

            ITypeSymbol type = method.ResultType ?? method.Symbol.ReturnType;
            bool isUsable = method.Count is null && (type.IsNumber() || type.SpecialType == SpecialType.System_Boolean);
            var output = new OutputModel(
                method.Name,
                isUsable ? type.ToCode() : "double",
                // Clamped so that sums cannot overflow. A Count this changes is an error in any case.
                method.Count is int count ? Math.Max(1, Math.Min(count, SizeRules.MaxVariables)) : null,
                method.Objective is { } goal ? new(objectives, goal.Named("Maximize") is true, method.IsNoisy) : null,
                method.Constraint is null ? null : ReadConstraint(method, constraints, scope.Findings));
            objectives += output.Objective is null ? 0 : output.Width;
            constraints += output.Constraint is null ? 0 : output.Width;
            outputs.Add(output);
        }

        return outputs;
    }

    private static ConstraintModel ReadConstraint(MarkedMethod method, int index, Findings findings)
    {
        AttributeData attribute = method.Constraint!;
        var limits = new ConstraintModel(index, Limit("AtLeast"), Limit("AtMost"), Limit("EqualTo"), Limit("Tolerance"));
        bool isBare = limits is { AtLeast: null, AtMost: null, EqualTo: null, Tolerance: null };
        ITypeSymbol type = method.ResultType ?? method.Symbol.ReturnType;
        string? fault =
            type.SpecialType == SpecialType.System_Boolean
                ? isBare ? null : "returns a bool, which must be true: remove its limits"
            : !isBare ? LimitFault(limits)
            : type.IsNumber() || method.Count is not null ? "has no limit: set AtMost, AtLeast or EqualTo"
            : null;
        if (fault is not null)
        {
            findings.Add(Rules.InvalidConstraint, attribute.Locate(), method.Name, fault);
        }

        return limits with { IsGuard = method.IsGuard };

        double? Limit(string name) => attribute.Named(name) as double?;
    }

    private static string? LimitFault(ConstraintModel limits) => limits switch
    {
        { EqualTo: null, Tolerance: not null } => "has a Tolerance but no EqualTo: set EqualTo, or remove Tolerance",
        { EqualTo: not null } and not { AtLeast: null, AtMost: null } =>
            "has EqualTo together with AtLeast or AtMost: keep one kind of limit",
        { EqualTo: not null } =>
            RangeRules.IsFinite(limits.EqualTo) && RangeRules.IsFinite(limits.Tolerance) && !(limits.Tolerance < 0)
                ? null
                : "needs a finite EqualTo, and a finite Tolerance of at least 0",
        { AtLeast: double.NaN } or { AtMost: double.NaN } => "has a limit that is NaN: state a number",
        _ when limits.AtLeast > limits.AtMost => "has AtLeast above AtMost, which nothing can meet: swap them",
        { AtLeast: > double.NegativeInfinity and < double.PositiveInfinity } => null,
        { AtMost: > double.NegativeInfinity and < double.PositiveInfinity } => null,
        _ => "has no finite limit: state one",
    };
}
