// The overloads for a path and for a stream differ in their first parameter, so no call is ambiguous.
#pragma warning disable RS0026

namespace MOoFA.Analysis;

public sealed partial record FrontTable
{
    /// <summary>
    /// Reads a log, a front, a spreadsheet or a table of trials for <see cref="SolverOptions.KnownDesigns"/>, with its
    /// infeasible designs. Columns are matched by name, and rows that the problem cannot take are left out with a note.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="problem">The problem to solve next.</param>
    /// <param name="options">Says what the file leaves open.</param>
    /// <exception cref="FrontFormatException">The file is faulty, or lacks a column.</exception>
    public static KnownDesigns ReadKnownDesigns(
        string path, ProblemDefinition problem, FrontReadOptions? options = null)
    {
        using FileStream stream = Open(path);
        return ReadKnownDesigns(stream, path, problem, options);
    }

    /// <summary>Reads known designs from some content, as from a file.</summary>
    /// <param name="stream">The content, which is read to its end and left open.</param>
    /// <param name="name">What to call it in messages.</param>
    /// <param name="problem">The problem to solve next.</param>
    /// <param name="options">Says what the content leaves open.</param>
    /// <exception cref="FrontFormatException">The content is faulty, or lacks a column.</exception>
    public static KnownDesigns ReadKnownDesigns(
        Stream stream, string name, ProblemDefinition problem, FrontReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ReadContext context = Begin(stream, name, options, ReadPurpose.Designs);
        (FrontTable? export, Sheet? sheet) = FrontReader.Read(stream, context);
        return KnownDesignReader.Read(sheet ?? export!.ToSheet(), problem, context);
    }

    /// <summary>Returns the designs for <see cref="SolverOptions.KnownDesigns"/>, matching columns by name.</summary>
    /// <param name="problem">The problem to solve next. Rows that it cannot take are left out with a note.</param>
    /// <exception cref="FrontFormatException">A column is missing, or a cell is faulty.</exception>
    public KnownDesigns ToKnownDesigns(ProblemDefinition problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ReadContext context = DesignContext();
        foreach (string note in Notes)
        {
            context.Note(note);
        }

        return KnownDesignReader.Read(ToSheet(), problem, context);
    }

    /// <summary>Returns the designs for <see cref="SolverOptions.StartingPoints"/>, matching columns by name.</summary>
    /// <param name="problem">The problem to solve next.</param>
    /// <exception cref="FrontFormatException">A variable has no column, or a cell is not one of its values.</exception>
    public IReadOnlyList<double[]> ToStartingPoints(ProblemDefinition problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return PointReader.StartingPoints(ToSheet(), problem, DesignContext());
    }

    private ReadContext DesignContext() => new(Source ?? Name, new(), ReadPurpose.Designs);

    private Sheet ToSheet()
    {
        (ColumnHeading Heading, FrontColumn Data)[] columns = Columns();
        List<TextRow> rows = [.. Enumerable.Range(0, Count).Select(row =>
            new TextRow(Lines?[row] ?? 0, [.. columns.Select(column => Sheet.CellOf(column.Data.Format(row)))]))];
        return new Sheet(Name, [.. columns.Select(column => column.Heading)], rows) { Details = Details };
    }
}
