NOTE: this is a remark
NOTE. So is this
note := 1
? note // expect: 1
