namespace Swarm.Operators.Algebra;

/// <summary>
/// Weighted linear least squares by modified Gram–Schmidt, in memory that is reused. A term that the earlier ones
/// already explain gets the coefficient 0.
/// </summary>
internal sealed class Regression(int mostTerms)
{
    private readonly Matrix _triangle = new(mostTerms, mostTerms + 1);
    private readonly double[] _coefficients = new double[mostTerms];

    // A row for each term, and one for the values.
    private Matrix _columns = new(mostTerms + 1, 0);
    private int _rows;
    private int _terms;

    public ReadOnlySpan<double> Coefficients => _coefficients.AsSpan(0, _terms);

    public void Begin(int rows, int terms)
    {
        (_rows, _terms) = (rows, terms);
        _columns = _columns.Columns < rows ? new Matrix(mostTerms + 1, 2 * rows) : _columns;
    }

    public void SetRow(int row, ReadOnlySpan<double> terms, double value, double weight)
    {
        for (var k = 0; k < terms.Length; k++)
        {
            _columns[k].Values[row] = weight * terms[k];
        }

        _columns[_terms].Values[row] = weight * value;
    }

    public void Solve()
    {
        var blocks = (_rows + Lanes.Count - 1) / Lanes.Count;
        for (var k = 0; k <= _terms; k++)
        {
            _columns[k].Values[_rows..].Clear();
        }

        for (var k = 0; k < _terms; k++)
        {
            _coefficients[k] = Dense.Dot(Column(k), Column(k));
        }

        for (var k = 0; k < _terms; k++)
        {
            var column = Column(k);
            var squared = Dense.Dot(column, column);
            var inverse = squared > 1e-24 * _coefficients[k] ? 1 / squared : 0;
            var whole = _columns[k].SliceBlocks(0, blocks);
            var along = _triangle[k].Values;
            for (var later = k + 1; later <= _terms; later++)
            {
                along[later] = inverse * Dense.Dot(column, Column(later));
                _columns[later].SliceBlocks(0, blocks).AddScaled(-along[later], whole);
            }
        }

        for (var k = _terms - 1; k >= 0; k--)
        {
            var along = _triangle[k].Values;
            _coefficients[k] = along[_terms] - Dense.Dot(along[(k + 1).._terms], _coefficients.AsSpan(k + 1));
        }
    }

    private Span<double> Column(int term) => _columns[term].Values[.._rows];
}
