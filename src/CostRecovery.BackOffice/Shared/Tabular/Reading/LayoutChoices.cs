namespace CostRecovery.BackOffice.Importing.Reading;

/// <summary>How a file numbers its hours.</summary>
public enum HourNumbers
{
    /// <summary>As the books do.</summary>
    Ending,

    /// <summary>1 to 23 on the spring day, and 1 to 25 on the autumn day.</summary>
    Sequence,

    /// <summary>0 to 23.</summary>
    Beginning,

    /// <summary>24 on every day: the spring hour 3 is made up, and the autumn hour 2 is the mean of its two.</summary>
    Averaged,

    /// <summary>As a clock ends them: the autumn day's hour 2 comes twice.</summary>
    Clock,
}

/// <summary>Which day an hour 24 is dated on.</summary>
public enum Midnight
{
    AsWritten,
    NextDay,
}

/// <summary>Which end of its interval a timestamp marks.</summary>
public enum TimestampMark
{
    Start,
    End,
}

/// <summary>The clock of a timestamp that has no offset.</summary>
public enum TimestampZone
{
    Pacific,
    Utc,

    /// <summary>Eight hours behind UTC all year, as many meters keep it.</summary>
    PacificStandard,
}

/// <summary>What becomes of an hour that lacks some of its readings.</summary>
public enum MissingIntervals
{
    /// <summary>The hour is left out.</summary>
    Skip,

    /// <summary>The hour is the sum of the readings that it has.</summary>
    Zero,
}

/// <summary>What becomes of rows that their sender may not have meant.</summary>
public enum DoubtfulRows
{
    Read,
    Skip,
}
