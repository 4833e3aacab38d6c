namespace CostRecovery.Data.Storage;

/// <summary>Takes a row's values as the database stores them, without boxing.</summary>
public abstract class RowSink
{
    public abstract void Put(long value);

    public abstract void Put(int value);

    public abstract void Put(bool value);

    public abstract void Put(string value);

    public abstract void Put(DateOnly value);

    public abstract void Put(byte[] value);

    public abstract void PutNull();
}

/// <summary>For drivers that take a row as objects.</summary>
public sealed class BoxedRow : RowSink
{
    public List<object> Values { get; } = [];

    public override void Put(long value) => Values.Add(value);

    public override void Put(int value) => Values.Add(value);

    public override void Put(bool value) => Values.Add(value);

    public override void Put(string value) => Values.Add(value);

    public override void Put(DateOnly value) => Values.Add(value);

    public override void Put(byte[] value) => Values.Add(value);

    public override void PutNull() => Values.Add(DBNull.Value);
}
