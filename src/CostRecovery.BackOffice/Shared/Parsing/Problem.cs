namespace CostRecovery.BackOffice.Importing;

/// <summary>Something wrong in an input. Rows are numbered as the file's lines are, from 1.</summary>
public sealed record Problem(string File, int? Row, string? Column, string Cause)
{
    /// <summary>Stands for the file's name where the values were typed.</summary>
    internal const string Form = "form";

    public string RowIsCalled { get; init; } = "row";

    public bool IsInForm => File == Form;

    public override string ToString()
    {
        if (IsInForm)
        {
            return $"{Column}: {Cause}";
        }

        var row = Row is null ? "" : $", {RowIsCalled} {Row}";
        var column = Column is null ? "" : $", column {Column}";
        return $"{File}{row}{column}: {Cause}";
    }

    internal static Problem InFile(string file, string cause, int? row = null) => new(file, row, Column: null, cause);

    internal static Problem TooLarge(string file, int limitMegabytes) =>
        InFile(file, $"the file is larger than {limitMegabytes} MB");
}

public sealed class BadInputException(IReadOnlyList<Problem> problems, bool isCut)
    : RefusedException(Describe(problems, isCut))
{
    public BadInputException(Problem problem)
        : this([problem], isCut: false) { }

    public IReadOnlyList<Problem> Problems => problems;

    private static string Describe(IReadOnlyList<Problem> problems, bool isCut)
    {
        var noun = problems.Count == 1 ? "problem" : "problems";
        var count = isCut ? $"Only the first {problems.Count} problems are listed" : $"{problems.Count} {noun}";
        var lines = problems.Select(problem => problem.ToString());
        return string.Join('\n', lines.Append($"{count}. Nothing was stored."));
    }
}
