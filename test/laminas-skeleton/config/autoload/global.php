<?php

return [
    'db' => ['password' => 'not-for-visitors'],
    'router' => ['routes' => ['shop' => ['options' => ['route' => '/store']]]],
];
